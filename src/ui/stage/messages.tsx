import { restoreCells } from '../../app/scratch.ts';
import { setState, useApp } from '../../app/store.ts';
import { Button } from '../common/controls.tsx';

export function Messages() {
  const notice = useApp((state) => state.notice);
  const tasks = useApp((state) => state.tasks);
  return (
    <div className="messages">
      {notice && (
        <div className={`message ${notice.tone}`} role={notice.tone === 'error' ? 'alert' : 'status'}>
          <p>{notice.text}</p>
          <Button onClick={() => setState({ notice: undefined })}>Dismiss</Button>
        </div>
      )}
      {tasks
        .filter(({ channel }) => channel !== 'memory')
        .map(({ channel, label, share, cancel }) => (
          <div key={channel} className="message task">
            <p>{label}</p>
            <progress aria-label="Progress" value={share} />
            <Button onClick={cancel}>Cancel</Button>
          </div>
        ))}
    </div>
  );
}

/** What was done to the mesh so that the structure could hold it. */
export function HeldNotes() {
  const notes = useApp((state) =>
    state.drawer === 'inspect' || state.drawer === 'mend' ? '' : state.atlas?.held.notes.join(' '),
  );
  return notes ? (
    <p className="held-notes" role="status">
      {notes}
    </p>
  ) : null;
}

export function ScratchNote() {
  const broken = useApp((state) => Boolean(state.atlas?.scratch));
  return broken ? (
    <p className="held-notes row">
      <span className="spacer">You are walking a scratch copy with changed cells.</span>
      <Button onClick={restoreCells}>Restore</Button>
    </p>
  ) : null;
}

export function HiddenNote() {
  const text = useApp(({ isolation, clip }) =>
    isolation ? `Showing only ${isolation.label}.` : clip && 'Part of the mesh is cut away.',
  );
  return text ? (
    <p className="held-notes row">
      <span className="spacer">{text}</span>
      <Button onClick={() => setState({ isolation: undefined, clip: undefined })}>Show all</Button>
    </p>
  ) : null;
}
