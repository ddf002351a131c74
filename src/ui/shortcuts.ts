import { useEffect } from 'react';
import { fitView } from '../app/camera.ts';
import { clearTrail, OPERATOR_INFO, step, stepBack } from '../app/walk.ts';
import { OPERATORS } from '../structures/contract.ts';

const byId = (id: string) => document.getElementById(id);

export const SHORTCUTS: { key: string; does: string; run(): void }[] = [
  ...OPERATORS.map((operator) => ({
    key: OPERATOR_INFO[operator].key,
    does: OPERATOR_INFO[operator].label,
    run: () => step(operator),
  })),
  { key: 'Backspace', does: 'step back', run: stepBack },
  { key: 'C', does: 'clear the trail', run: clearTrail },
  { key: 'F', does: 'fit the mesh to the view', run: fitView },
  { key: 'G', does: 'go to a vertex, face or edge', run: () => byId('go-to')?.focus() },
  { key: 'O', does: 'open a mesh', run: () => byId('open-mesh')?.click() },
  { key: '?', does: 'this help', run: () => byId('help')?.click() },
];

export const isTyping = ({ target }: KeyboardEvent): boolean =>
  target instanceof HTMLElement &&
  Boolean(
    target.closest(
      'textarea, [contenteditable], dialog, input:not([type=checkbox], [type=radio], [type=file], [type=range])',
    ),
  );

/** Letters work even while a list box has the focus, where they would otherwise change the choice just made. */
export function useShortcuts(): void {
  useEffect(() => {
    const listen = (event: KeyboardEvent) => {
      if (event.ctrlKey || event.metaKey || event.altKey || isTyping(event)) return;
      const shortcut = SHORTCUTS.find(({ key }) => key.toLowerCase() === event.key.toLowerCase());
      if (!shortcut) return;
      event.preventDefault();
      shortcut.run();
    };
    addEventListener('keydown', listen);
    return () => removeEventListener('keydown', listen);
  }, []);
}
