import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { Annotation, type Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { useEffect, useEffectEvent, useRef } from 'react';
import { colouring, gutters, hasLine, type LineMarks, lineMarks, setLineMarks } from './extensions.ts';
import './editor.css';

interface Props extends LineMarks {
  label: string;
  text: string;
  language?: Extension;
  onChange(text: string): void;
  onRun?(): void;
  onToggleBreakpoint?(line: number): void;
}

const fromOutside = Annotation.define<boolean>();

/** Tab is left to move the focus, so the keyboard is never trapped. */
export function Editor({
  label,
  text,
  language,
  current,
  faulty,
  breakpoints,
  onChange,
  onRun,
  onToggleBreakpoint,
}: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const changed = useEffectEvent(onChange);
  const run = useEffectEvent(() => {
    onRun?.();
    return true;
  });
  const toggle = useEffectEvent((line: number) => onToggleBreakpoint?.(line));
  const breakable = Boolean(onToggleBreakpoint);
  const firstText = useEffectEvent(() => text);

  useEffect(() => {
    const editor = new EditorView({
      parent: parent.current ?? undefined,
      doc: firstText(),
      extensions: [
        language ?? [],
        lineMarks,
        gutters(breakable ? toggle : undefined),
        colouring,
        history(),
        indentOnInput(),
        bracketMatching(),
        keymap.of([{ key: 'Mod-Enter', run }, ...defaultKeymap, ...historyKeymap]),
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (docChanged && !transactions.some((each) => each.annotation(fromOutside)))
            changed(state.doc.toString());
        }),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, [label, language, breakable]);

  useEffect(() => {
    const doc = view.current?.state.doc;
    if (doc && doc.toString() !== text)
      view.current?.dispatch({
        changes: { from: 0, to: doc.length, insert: text },
        annotations: fromOutside.of(true),
      });
  }, [text]);

  useEffect(
    () => view.current?.dispatch({ effects: setLineMarks.of({ current, faulty, breakpoints }) }),
    [current, faulty, breakpoints],
  );

  useEffect(() => {
    const [doc, line] = [view.current?.state.doc, current || faulty];
    if (doc && hasLine(doc, line))
      view.current?.dispatch({ effects: EditorView.scrollIntoView(doc.line(line).from, { yMargin: 30 }) });
  }, [current, faulty]);

  return <div className="editor" ref={parent} />;
}
