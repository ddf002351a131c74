import { useEffect, useState } from 'react';
import { currentSlice } from '../../app/current.ts';
import { insideSlice, showAll } from '../../app/inspecting/look-inside.ts';
import { dismissNotice, noticeSlice } from '../../app/notices.ts';
import { restoreCells } from '../../app/patches.ts';
import { type Task, tasksSlice } from '../../app/tasks.ts';
import { Button } from '../common/controls.tsx';
import { useApp, useSlice } from '../use-app.ts';

/** A quick task ends before it would flash up. */
const QUICK_MS = 350;

function TaskMessage({ label, share, cancel }: Task) {
  const [slow, setSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSlow(true), QUICK_MS);
    return () => clearTimeout(timer);
  }, []);
  return (
    <div className="message task" hidden={!slow}>
      <p>{label}</p>
      <progress aria-label="Progress" value={share} />
      <Button onClick={cancel}>Cancel</Button>
    </div>
  );
}

export function Messages() {
  const app = useApp();
  const { notice } = useSlice(noticeSlice);
  const { tasks } = useSlice(tasksSlice);
  return (
    <div className="messages">
      {notice && (
        <div className={`message ${notice.tone}`} role={notice.tone === 'error' ? 'alert' : 'status'}>
          <p>{notice.text}</p>
          {notice.action && <Button onClick={notice.action.run}>{notice.action.label}</Button>}
          <Button onClick={() => dismissNotice(app)}>Dismiss</Button>
        </div>
      )}
      {tasks
        .filter(({ channel }) => channel !== 'memory')
        .map((task) => (
          <TaskMessage key={task.channel} {...task} />
        ))}
    </div>
  );
}

/** What was done to the mesh so that the structure could hold it. */
export function AdaptedNotes() {
  const { idMap } = useSlice(currentSlice);
  const notes = idMap?.adapted.notes.join(' ');
  return notes ? (
    <p className="stage-note" role="status">
      {notes}
    </p>
  ) : null;
}

export function PatchedNote() {
  const app = useApp();
  const broken = Boolean(useSlice(currentSlice).idMap?.patched);
  return broken ? (
    <p className="stage-note row">
      <span className="spacer">You are walking a copy with changed cells.</span>
      <Button onClick={() => restoreCells(app)}>Restore</Button>
    </p>
  ) : null;
}

export function HiddenNote() {
  const app = useApp();
  const { isolation, clip } = useSlice(insideSlice);
  const text = isolation ? `Showing only ${isolation.label}.` : clip && 'Part of the mesh is cut away.';
  return text ? (
    <p className="stage-note row">
      <span className="spacer">{text}</span>
      <Button onClick={() => showAll(app)}>Show all</Button>
    </p>
  ) : null;
}
