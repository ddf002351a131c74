import { locate, showFinding } from '../../app/inspecting/find.ts';
import { findIntersections } from '../../app/inspecting/intersections.ts';
import { applyMend } from '../../app/inspecting/mend.ts';
import { type Doc, type Finding, setState, useApp } from '../../app/store.ts';
import { countedDefects, DEFECT_KINDS, defectKind } from '../../inspect/kinds.ts';
import { describeLocation, spotCount } from '../../inspect/locate.ts';
import { grouped } from '../../mesh/words.ts';
import { Button } from '../common/controls.tsx';
import { Swatch } from '../defects/defects.tsx';

function Details({ doc, finding }: { doc: Doc; finding: Finding }) {
  const { key, spot } = finding;
  const { means, troubles, remedy } = defectKind(key);
  const fill = async () => {
    setState({ drawer: 'mend' });
    await applyMend('Fill a hole', [{ kind: 'fill', holes: [spot] }]);
  };
  return (
    <div className="details">
      <p>
        {means} <span className="hint">{troubles}</span> <b>{remedy}</b>
      </p>
      <p className="row">
        <Button onClick={() => showFinding(key, spot - 1)}>◂ Previous</Button>
        <Button onClick={() => showFinding(key, spot + 1)}>Next ▸</Button>
        <span className="spacer" aria-live="polite">
          {key === 'boundaryEdges' && 'Hole '}
          {grouped(spot + 1)} of {grouped(spotCount(doc.spots[key]))}:{' '}
          {describeLocation(doc.spots[key], locate(doc, finding))}
        </span>
        {key === 'boundaryEdges' && <Button onClick={fill}>Fill this hole</Button>}
      </p>
    </div>
  );
}

export function Findings({ doc }: { doc: Doc }) {
  const finding = useApp((state) => state.finding);
  const { counts } = doc.report;
  const present = DEFECT_KINDS.filter(({ key }) => counts[key]);
  if (!present.length && counts.selfIntersectingFaces !== null) return null;
  return (
    <div className="panel findings">
      <div className="row small">
        {present.map(({ key }) => (
          <Button key={key} aria-pressed={finding?.key === key} onClick={() => showFinding(key, 0)}>
            <Swatch kind={key} /> {countedDefects(key, counts[key] ?? 0)}
          </Button>
        ))}
        {counts.selfIntersectingFaces === null && (
          <Button onClick={findIntersections}>Look for self-intersections</Button>
        )}
      </div>
      {finding ? (
        <Details doc={doc} finding={finding} />
      ) : (
        present.length > 0 && <p className="hint">Choose a kind to see what it means, and to fly to each one.</p>
      )}
    </div>
  );
}
