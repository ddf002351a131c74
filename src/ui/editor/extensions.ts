import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { RangeSet, StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, EditorView, GutterMarker, gutter, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';

export interface LineMarks {
  current?: number;
  faulty?: number;
  breakpoints?: number[];
}

export const setLineMarks = StateEffect.define<LineMarks>();
export const hasLine = (doc: Text, line: number | undefined): line is number =>
  line !== undefined && line >= 1 && line <= doc.lines;

export const lineMarks = StateField.define<LineMarks>({
  create: () => ({}),
  update: (marks, { effects }) => effects.find((effect) => effect.is(setLineMarks))?.value ?? marks,
  provide: (field) =>
    EditorView.decorations.compute([field, 'doc'], (state) => {
      const { current, faulty } = state.field(field);
      const mark = (line: number | undefined, name: string) =>
        hasLine(state.doc, line) ? [Decoration.line({ class: name }).range(state.doc.line(line).from)] : [];
      return Decoration.set([...mark(current, 'current-line'), ...mark(faulty, 'faulty-line')], true);
    }),
});

class Dot extends GutterMarker {
  override toDOM() {
    return document.createTextNode('●');
  }
}
const DOT = new Dot();

export function gutters(onToggle?: (line: number) => void) {
  if (!onToggle) return [lineNumbers()];
  const toggleAt = (view: EditorView, place: number) => {
    onToggle(view.state.doc.lineAt(place).number);
    return true;
  };
  const domEventHandlers = { mousedown: (view: EditorView, line: { from: number }) => toggleAt(view, line.from) };
  const markers = ({ state }: EditorView) => {
    const lines = (state.field(lineMarks).breakpoints ?? []).filter((line) => hasLine(state.doc, line));
    return RangeSet.of(
      lines.map((line) => DOT.range(state.doc.line(line).from)),
      true,
    );
  };
  return [
    gutter({
      class: 'breakpoints',
      markers,
      initialSpacer: () => DOT,
      renderEmptyElements: true,
      domEventHandlers,
    }),
    lineNumbers({ domEventHandlers }),
    keymap.of([{ key: 'F9', run: (view) => toggleAt(view, view.state.selection.main.head) }]),
  ];
}

export const colouring = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.keyword, color: 'var(--prev)' },
    { tag: tags.comment, color: 'var(--faint)', fontStyle: 'italic' },
    { tag: [tags.number, tags.string, tags.bool, tags.null], color: 'var(--rot)' },
    { tag: tags.propertyName, color: 'var(--next)' },
  ]),
);
