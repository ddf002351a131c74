import { useMemo } from 'react';
import type { Refused } from '../../app/editing/commands.ts';
import { refusalSketch } from '../../app/editing/sketches.ts';
import { useApp } from '../../app/store.ts';
import { UndoRedo } from '../common/change.tsx';
import { Fold } from '../common/controls.tsx';
import { useSketch } from '../common/use-sketch.ts';
import { Algorithms } from './algorithms.tsx';
import { Operations } from './operations.tsx';
import { Properties } from './properties.tsx';
import { DelaunaySteps, JournalSteps } from './steps.tsx';
import './edit.css';

function Refusal({ refused }: { refused: Refused }) {
  useSketch(useMemo(() => refusalSketch(refused), [refused]));
  return (
    <p className="refusal" role="alert">
      <b>Refused.</b> {refused.reason} Nothing was changed.
    </p>
  );
}

export default function Edit() {
  const { atlas, change, refused, journal, delaunay } = useApp();
  const busy = useApp((state) => state.tasks.some(({ channel }) => channel === 'open'));
  if (!atlas) return null;
  return (
    <div className="edit" aria-busy={busy}>
      <Operations atlas={atlas} />
      <div className="panel outcome">
        <div className="row small">
          <b className="spacer" role="status">
            {change?.label ?? 'No edit yet'}
          </b>
          <UndoRedo />
        </div>
        {refused && <Refusal refused={refused} />}
        {!refused &&
          change?.notes.map((note) => (
            <p key={note} className="warning">
              {note}
            </p>
          ))}
        {journal && <JournalSteps journal={journal} />}
        {delaunay && <DelaunaySteps mesh={atlas.doc.model.mesh} {...delaunay} />}
      </div>
      <Fold className="panel" title="Algorithms">
        <Algorithms atlas={atlas} />
      </Fold>
      <Fold className="panel" title="Colours, properties and garbage">
        <Properties atlas={atlas} />
      </Fold>
    </div>
  );
}
