import { type ReactNode, useEffect, useState } from 'react';
import type { Atlas } from '../../app/atlas.ts';
import { restoreCells } from '../../app/scratch.ts';
import { draftOf, saveDraft } from '../../app/scripting/drafts.ts';
import { runCode } from '../../app/scripting/script.ts';
import { setState, useApp } from '../../app/store.ts';
import { Stepper } from '../code/stepper.tsx';
import { Button } from '../common/controls.tsx';
import { scriptLanguage } from '../editor/completion.ts';
import { Editor } from '../editor/editor.tsx';

const dropRun = () => setState({ run: undefined });

/** Code that survives a reload. A run on screen is always of this code. */
export function useAnswer(name: string, starter: string) {
  const [code, setCode] = useState(() => draftOf(name) ?? starter);
  useEffect(() => {
    dropRun();
    return restoreCells;
  }, []);
  const edit = (text: string) => {
    setCode(text);
    saveDraft(name, text);
    dropRun();
  };
  return { code, edit };
}

interface Props {
  atlas: Atlas;
  answer: ReturnType<typeof useAnswer>;
  /** Calls the student's function on the selection. */
  trial: string;
  faulty?: number;
  onCheck(): void;
  children: ReactNode;
}

export function AnswerEditor({ atlas, answer: { code, edit }, trial, faulty, onCheck, children }: Props) {
  const run = useApp((state) => state.run);
  return (
    <>
      <div className="question">
        {children}
        <p className="row">
          <Button className="primary" onClick={onCheck}>
            Check
          </Button>
          <Button onClick={() => runCode(`${code}\n;${trial}`, { allowQueries: false })}>Step through it</Button>
        </p>
      </div>
      <Editor
        label="Your code"
        language={scriptLanguage}
        text={code}
        current={run?.recording.moments[run.at]?.line}
        faulty={run ? run.recording.fault?.line : faulty}
        onChange={edit}
        onRun={onCheck}
      />
      {run && <Stepper atlas={atlas} run={run} code={code} />}
    </>
  );
}
