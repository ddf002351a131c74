import type { Atlas, Element } from '../../app/atlas.ts';
import { keepInSight } from '../../app/camera.ts';
import type { Reference, Shown } from '../../script/recording.ts';
import { lighting } from '../common/chips.tsx';
import { Button } from '../common/controls.tsx';

/** A script may send anything, so a reference counts only if the mesh has it. */
export function elementOf(atlas: Atlas, token: string | Reference): Element | undefined {
  if (typeof token === 'string') return undefined;
  const element = 'kind' in token ? token : atlas.elementAt(token);
  return element && atlas.has(element) ? element : undefined;
}

function Token({ atlas, token }: { atlas: Atlas; token: string | Reference }) {
  if (typeof token === 'string') return token;
  const element = elementOf(atlas, token);
  const name = 'kind' in token ? (element ? atlas.nameOf(element) : `no such ${token.kind}`) : atlas.rowName(token);
  if (!element) return name;
  return (
    <Button className="chip" onClick={() => keepInSight(atlas, element)} {...lighting(() => element)}>
      {name}
    </Button>
  );
}

export function Value({ atlas, shown }: { atlas: Atlas; shown: Shown }) {
  const tokens = shown.slice(0, 120).map((token, place) => ({ token, place }));
  return tokens.map(({ token, place }) => <Token key={place} atlas={atlas} token={token} />);
}
