import { type RingFan, ringOf } from '../../app/ask.ts';
import type { Atlas } from '../../app/atlas.ts';
import { useApp } from '../../app/store.ts';
import { counted, grouped } from '../../mesh/words.ts';
import { fanColour } from '../../view/palette.ts';
import { Chips } from '../common/chips.tsx';
import { Fold, Panel, toned } from '../common/controls.tsx';
import './ring.css';

const SHOWN_FANS = 12;

function FanList({ atlas, fan, number, alone }: { atlas: Atlas; fan: RingFan; number: number; alone: boolean }) {
  return (
    <div className="fan" style={toned(fanColour(number))}>
      {!alone && (
        <b>
          Fan {number + 1}, {fan.closed ? 'closed' : 'open'}
        </b>
      )}
      <dl className="pairs">
        <div>
          <dt>Neighbours </dt>
          <dd>
            <Chips atlas={atlas} kind="vertex" ids={fan.neighbours} />
          </dd>
        </div>
        <div>
          <dt>Faces </dt>
          <dd>
            <Chips atlas={atlas} kind="face" ids={fan.faces} />
          </dd>
        </div>
      </dl>
      <Fold title="Spokes">
        <Chips atlas={atlas} kind="travel" ids={fan.end === undefined ? fan.travels : [...fan.travels, fan.end]} />
      </Fold>
    </div>
  );
}

function describe(fans: RingFan[]): string {
  if (!fans.length) return 'isolated';
  if (fans.length > 1) return `${grouped(fans.length)} separate fans`;
  return fans[0].closed ? 'interior' : 'on the boundary';
}

export function OneRing() {
  const atlas = useApp((state) => state.atlas);
  const selection = useApp((state) => state.selection);
  if (!atlas || selection?.kind !== 'vertex') {
    return (
      <Panel title="One-ring">
        <p className="hint">Select a vertex to see its neighbours in order.</p>
      </Panel>
    );
  }
  const { result: fans, fault } = ringOf(atlas, selection.vertex);
  const valence = new Set(fans?.flatMap((fan) => fan.neighbours.map(atlas.sourceVertex))).size;
  return (
    <Panel title="One-ring">
      <p>
        <b className="code">{atlas.vertexName(selection.vertex)}</b>:{' '}
        {fans ? `valence ${grouped(valence)}, ${describe(fans)}` : fault}{' '}
      </p>
      {fans?.slice(0, SHOWN_FANS).map((fan, number) => (
        <FanList key={fan.travels[0]} atlas={atlas} fan={fan} number={number} alone={fans.length === 1} />
      ))}
      {fans && fans.length > SHOWN_FANS && (
        <p className="hint">and {counted(fans.length - SHOWN_FANS, 'more fan')}</p>
      )}
    </Panel>
  );
}
