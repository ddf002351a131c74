import { LESSONS } from '../../app/lessons/library.ts';
import { endLesson, turnPage } from '../../app/lessons/play.ts';
import { setState, useApp } from '../../app/store.ts';
import { Button } from '../common/controls.tsx';
import { Author, editCopyOf } from './author.tsx';
import './lessons.css';

export default function LessonBar() {
  const open = useApp((state) => state.lesson);
  if (!open) return <Author />;
  const { lesson, at } = open;
  const builtIn = LESSONS.some((each) => each.lesson === lesson);
  const edit = () => editCopyOf(lesson) && setState({ authoring: true, lesson: undefined, panel: undefined });
  return (
    <section className="lesson" aria-label="Lesson">
      <div className="caption" aria-live="polite" aria-atomic>
        <span className="hint">
          {lesson.title}, {at + 1} of {lesson.steps.length}.{' '}
        </span>
        <p>{lesson.steps[at].caption}</p>
      </div>
      <div className="row">
        <Button aria-disabled={at === 0} title="Left arrow, or Page Up" onClick={() => turnPage(-1)}>
          ◂ Back
        </Button>
        <Button
          className="primary"
          aria-disabled={at + 1 === lesson.steps.length}
          title="Right arrow, or Page Down"
          onClick={() => turnPage(1)}
        >
          Forward ▸
        </Button>
        {!builtIn && <Button onClick={edit}>Edit</Button>}
        <Button onClick={endLesson}>End</Button>
      </div>
    </section>
  );
}
