import { useState } from 'react';
import { applyMend } from '../../app/inspecting/mend.ts';
import { useApp } from '../../app/store.ts';
import { countedDefects, type DefectKey } from '../../inspect/kinds.ts';
import type { Mend as Step } from '../../inspect/mend/mend.ts';
import { MEND_ALL } from '../../inspect/mend/order.ts';
import { listed } from '../../mesh/words.ts';
import { Change, UndoRedo } from '../common/change.tsx';
import { Button } from '../common/controls.tsx';
import { Verdict } from '../summary/verdict.tsx';
import { Export } from './export.tsx';

const MENDS: Record<Step['kind'], [label: string, cures: DefectKey[]]> = {
  weld: ['Weld', ['seamEdges']],
  duplicates: ['Drop duplicate faces', ['duplicateFaces']],
  collapsed: ['Drop collapsed and invalid faces', ['collapsedFaces', 'invalidFaces']],

  split: ['Split non-manifold spots', ['nonManifoldEdges', 'nonManifoldVertices']],
  fins: ['Drop fins that a split cut loose', ['seamEdges']],
  isolated: ['Drop isolated vertices', ['isolatedVertices']],
  orient: ['Make the winding consistent and outward', ['misorientedEdges', 'invertedShells']],
  fill: ['Fill every hole', ['boundaryEdges']],
};

export default function Mend() {
  const doc = useApp((state) => state.doc);
  const busy = useApp((state) => state.tasks.some(({ channel }) => channel === 'open'));
  const [distance, setDistance] = useState('0');
  if (!doc) return null;
  const { counts } = doc.report;
  const validDistance = distance !== '' && Number(distance) >= 0;
  const stepOf = (kind: Step['kind']): Step => (kind === 'weld' ? { kind, distance: Number(distance) } : { kind });
  // Welding a mesh that has no seam would only join parts that touch.
  const everything = MEND_ALL.filter((kind) => kind !== 'weld' || counts.seamEdges || Number(distance) > 0).map(
    stepOf,
  );
  const present = (keys: DefectKey[]) =>
    keys.filter((key) => counts[key]).map((key) => countedDefects(key, counts[key] ?? 0));
  const beyondUs = present(['selfIntersectingFaces', 'zeroAreaFaces']);
  return (
    <>
      <div className="panel">
        <Verdict counts={counts} detailed />
        <p className="row">
          <Button
            className="primary"
            disabled={busy || !validDistance}
            title="Every step below, in order"
            onClick={() => applyMend('Mend all', everything)}
          >
            Mend all
          </Button>
          <span className="spacer" />
          <UndoRedo />
        </p>
        {doc.changed && <Change />}
        {beyondUs.length > 0 && (
          <p className="hint">No mend here changes the {listed(beyondUs)}: that takes a modeller.</p>
        )}
      </div>
      <Export doc={doc} />
      <div className="panel stack small">
        {(Object.keys(MENDS) as Step['kind'][]).map((kind) => {
          const [label, cures] = MENDS[kind];
          const needed = present(cures);
          return (
            <div key={kind} className="row">
              <Button
                disabled={busy || (kind === 'weld' ? !validDistance : !needed.length)}
                onClick={() => applyMend(label, [stepOf(kind)])}
              >
                {label}
              </Button>
              {kind === 'weld' && (
                <label className="choice">
                  within
                  <input
                    type="number"
                    min="0"
                    step="any"
                    value={distance}
                    onChange={(event) => setDistance(event.target.value)}
                  />
                </label>
              )}
              <span className="hint">{listed(needed)}</span>
            </div>
          );
        })}
        <span className="hint">To fill only some holes, go to each under Inspect.</span>
      </div>
    </>
  );
}
