import { useState } from 'react';
import { create } from 'zustand';
import { saveLesson, withCapturedStep, withSteps } from '../../app/lessons/files.ts';
import { endLesson, showStep } from '../../app/lessons/play.ts';
import { draftOf, saveDraft } from '../../app/scripting/drafts.ts';
import { type Lesson, lessonJson, MOST_CAPTION, MOST_STEPS, parseLesson } from '../../app/sharing/format.ts';
import { restoreScene } from '../../app/sharing/restore.ts';
import { complain, getState } from '../../app/store.ts';
import { messageOf } from '../../mesh/words.ts';
import { Button, Choice } from '../common/controls.tsx';

const EMPTY: Lesson = { title: 'My lesson', meshes: [], steps: [] };
/** A larger lesson would crowd the scripts' drafts out of the browser's storage. */
const LARGEST_DRAFT = 1_000_000;

function storedDraft(): Lesson {
  try {
    return parseLesson(draftOf('lesson') ?? '');
  } catch {
    return EMPTY;
  }
}

/** Outlives the bar, so that playing the lesson does not lose it. */
const useDraft = create(() => ({ lesson: storedDraft(), saved: false, stored: true }));

function change(lesson: Lesson): void {
  const json = lesson.meshes.some((mesh) => 'data' in mesh && mesh.data.length > LARGEST_DRAFT)
    ? undefined
    : lessonJson(lesson);
  const stored = json !== undefined && json.length < LARGEST_DRAFT;
  saveDraft('lesson', stored ? json : undefined);
  useDraft.setState({ lesson, stored, saved: false });
}

addEventListener('beforeunload', (event) => {
  const { saved, stored } = useDraft.getState();
  if (!saved && !stored) event.preventDefault();
});

export function editCopyOf(wanted: Lesson): boolean {
  const { lesson, saved } = useDraft.getState();
  if (wanted === lesson) return true;
  if (lesson.steps.length && !saved && !confirm(`Replace “${lesson.title}”, which has not been saved as a file?`))
    return false;
  change(wanted);
  return true;
}

export function Author() {
  const lesson = useDraft((draft) => draft.lesson);
  const { steps } = lesson;
  const [caption, setCaption] = useState('');
  const [chosen, setChosen] = useState(steps.length - 1);

  async function capture() {
    const { doc } = getState();
    try {
      if (doc) change(await withCapturedStep(lesson, doc, caption));
      setCaption('');
      setChosen(steps.length);
    } catch (error) {
      complain(messageOf(error));
    }
  }
  const choose = (at: number) => {
    setChosen(at);
    setCaption(steps[at].caption);
    restoreScene({ mesh: lesson.meshes[steps[at].mesh], view: steps[at].view }).catch((error) =>
      complain(messageOf(error)),
    );
  };
  const rearrange = (changed: Lesson['steps'], at: number) => {
    change(withSteps(lesson, changed));
    setChosen(Math.min(at, changed.length - 1));
  };
  const save = () => {
    saveLesson(lesson);
    useDraft.setState({ saved: true });
  };

  return (
    <section className="lesson author" aria-label="Lesson">
      <div className="row">
        <input
          type="text"
          aria-label="Title"
          maxLength={200}
          value={lesson.title}
          onChange={(event) => change({ ...lesson, title: event.target.value })}
        />
        <input
          className="spacer"
          type="text"
          aria-label="Caption"
          maxLength={MOST_CAPTION}
          placeholder="Set the scene above, and write its caption here"
          value={caption}
          onChange={(event) => setCaption(event.target.value)}
        />
        <Button className="primary" disabled={steps.length >= MOST_STEPS} onClick={capture}>
          Capture step {steps.length + 1}
        </Button>
        <Button onClick={endLesson}>Close</Button>
      </div>
      {steps.length > 0 && (
        <div className="row small">
          <Choice
            label="Step"
            value={String(chosen)}
            options={steps.map((step, i) => [String(i), `${i + 1}. ${step.caption.slice(0, 40)}`])}
            onChange={(at) => choose(Number(at))}
          />
          <Button
            disabled={!caption}
            onClick={() => rearrange(steps.with(chosen, { ...steps[chosen], caption }), chosen)}
          >
            Give it this caption
          </Button>
          <Button
            disabled={chosen < 1}
            onClick={() => rearrange(steps.toSpliced(chosen - 1, 2, steps[chosen], steps[chosen - 1]), chosen - 1)}
          >
            Move earlier
          </Button>
          <Button onClick={() => rearrange(steps.toSpliced(chosen, 1), chosen)}>Remove</Button>
          <span className="spacer" />
          <Button onClick={() => editCopyOf({ ...EMPTY })}>Start afresh</Button>
          <Button onClick={() => showStep(lesson, 0)}>Play lesson</Button>
          <Button onClick={save}>Save as a file</Button>
        </div>
      )}
    </section>
  );
}
