import { useMemo } from 'react';
import { queriesFor, runQuery } from '../../app/ask.ts';
import type { Atlas } from '../../app/atlas.ts';
import { type Selection, type Step, setState, useApp, type Walk } from '../../app/store.ts';
import { chooseStructure } from '../../app/structure.ts';
import { OPERATOR_INFO, takeStep } from '../../app/walk.ts';
import { byteSize, grouped } from '../../mesh/words.ts';
import { NONE } from '../../structures/contract.ts';
import { readCount } from '../common/chips.tsx';
import { toned } from '../common/controls.tsx';
import { useMemory } from '../memory/use-memory.ts';
import { Reads } from '../records/reads.tsx';
import { selectionName } from '../ring/queries.tsx';
import { StructureSelect } from '../structure/select.tsx';
import './compare.css';

const SHOWN_STEPS = 8;
type Outcome = Step & { stopped?: string };

const outcomes = new WeakMap<Step, { rival: WeakRef<Atlas>; outcome: Outcome | undefined }>();

/** Each step again in the rival, from the same place, so that one parting of ways does not spoil the rest. */
function shadow(atlas: Atlas, rival: Atlas, { start, steps }: Walk): (Outcome | undefined)[] {
  return steps.map((step, i) => {
    const known = outcomes.get(step);
    if (known?.rival.deref() === rival) return known.outcome;
    const from = rival.findTravel(atlas.placeOf(steps[i - 1]?.travel ?? start));
    const outcome = from === NONE ? undefined : takeStep(rival, from, step.operator);
    outcomes.set(step, { rival: new WeakRef(rival), outcome });
    return outcome;
  });
}

function StepCell({ atlas, outcome }: { atlas: Atlas; outcome?: Outcome }) {
  if (!outcome) return <td className="hint">has no travel there</td>;
  return (
    <td title={outcome.stopped}>
      <span className="code">{outcome.stopped ? 'stays put' : atlas.travelText(outcome.travel)}</span>{' '}
      <b>{readCount(outcome.trace)}</b>
    </td>
  );
}

function QueryRows({ atlas, rival, selection }: { atlas: Atlas; rival: Atlas; selection: Selection }) {
  const rows = useMemo(
    () =>
      queriesFor(selection).map((name) => ({
        name,
        traces: [atlas, rival].map((each) => runQuery(each, name, selection).trace),
      })),
    [atlas, rival, selection],
  );
  return rows.map(({ name, traces }) => (
    <tr key={name}>
      <th scope="row">
        {name} of {selectionName(atlas, selection)}
      </th>
      <td>{readCount(traces[0])}</td>
      <td>{readCount(traces[1])}</td>
    </tr>
  ));
}

function Comparison({ atlas, rival, walk }: { atlas: Atlas; rival: Atlas; walk: Walk }) {
  const memory = useMemory();
  const selection = useApp((state) => state.selection);
  const theirs = shadow(atlas, rival, walk);
  const sides = [
    { side: 'ours', of: atlas, steps: walk.steps as (Outcome | undefined)[] },
    { side: 'theirs', of: rival, steps: theirs },
  ];
  const sizeOf = ({ built }: Atlas) => {
    const row = memory?.find(({ id }) => id === built.id);
    return row && 'bytes' in row ? `${row.estimate ? '≈' : ''}${byteSize(row.bytes)}` : '…';
  };
  const cells = (content: (each: (typeof sides)[number]) => React.ReactNode) =>
    sides.map((each) => <td key={each.side}>{content(each)}</td>);
  return (
    <tbody>
      <tr>
        <th scope="row">Memory</th>
        {cells(({ of }) => sizeOf(of))}
      </tr>
      {selection && <QueryRows atlas={atlas} rival={rival} selection={selection} />}
      <tr className="total">
        <th scope="row">Whole walk</th>
        {cells(({ steps }) =>
          readCount({
            total: steps.reduce((sum, step) => sum + (step?.trace.total ?? 0), 0),
            cutShort: steps.some((step) => step?.trace.cutShort),
          }),
        )}
      </tr>
      {walk.steps
        .map((step, i) => ({ step, i }))
        .slice(-SHOWN_STEPS)
        .map(({ step, i }) => (
          <tr key={i}>
            <th scope="row" className="code toned" style={toned(step.operator)}>
              {grouped(i + 1)}. {OPERATOR_INFO[step.operator].label}
            </th>
            <StepCell atlas={atlas} outcome={step} />
            <StepCell atlas={rival} outcome={theirs[i]} />
          </tr>
        ))}
      <tr>
        <th scope="row">Last step</th>
        {cells(({ of, steps }) => {
          const last = steps.at(-1);
          return last ? (
            <Reads atlas={of} label={OPERATOR_INFO[last.operator].label} trace={last.trace} inert={of !== atlas} />
          ) : (
            <span className="hint">Take a step: it moves in both.</span>
          );
        })}
      </tr>
    </tbody>
  );
}

export default function Compare() {
  const { atlas, rival, walk, structureId, rivalId } = useApp();
  return (
    <div className="padded">
      <table className="comparison">
        <thead>
          <tr>
            <td />
            <th scope="col">
              <StructureSelect label="First" value={structureId} onChange={chooseStructure} />
            </th>
            <th scope="col">
              <StructureSelect label="Compare with" value={rivalId} onChange={(id) => setState({ rivalId: id })} />
            </th>
          </tr>
        </thead>
        {atlas && rival && walk && <Comparison atlas={atlas} rival={rival} walk={walk} />}
      </table>
    </div>
  );
}
