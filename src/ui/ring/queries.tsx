import { useMemo } from 'react';
import { QUERY_MEANINGS, queriesFor, runQuery } from '../../app/ask.ts';
import type { Atlas } from '../../app/atlas.ts';
import { type Selection, setState, useApp } from '../../app/store.ts';
import { Chips, readCount } from '../common/chips.tsx';
import { Button, Fold } from '../common/controls.tsx';

export function selectionName(atlas: Atlas, selection: Selection): string {
  if (selection.kind === 'vertex') return atlas.vertexName(selection.vertex);
  if (selection.kind === 'face') return atlas.faceName(selection.face);
  return `${atlas.vertexName(selection.from)}–${atlas.vertexName(selection.to)}`;
}

function Answers({ atlas, selection }: { atlas: Atlas; selection: Selection }) {
  const answers = useMemo(
    () => queriesFor(selection).map((name) => ({ name, ...runQuery(atlas, name, selection) })),
    [atlas, selection],
  );
  return answers.map(({ name, result, trace, fault }) => (
    <div key={name} className="query">
      <p className="row">
        <b className="code">{name}</b> <span className="hint spacer">{QUERY_MEANINGS[name]}</span>
        <Button
          className="link"
          title="Show the cells"
          onClick={() =>
            setState({ drawer: 'records', cost: { label: `${name} of ${selectionName(atlas, selection)}`, trace } })
          }
        >
          {readCount(trace)}
        </Button>
      </p>
      {result ? <Chips atlas={atlas} kind={result[0]?.kind} ids={result.map(({ id }) => id)} /> : fault}
    </div>
  ));
}

export function Queries() {
  const atlas = useApp((state) => state.atlas);
  const selection = useApp((state) => state.selection);
  if (!atlas || !selection) return null;
  return (
    <Fold className="panel" title={`Queries on ${selectionName(atlas, selection)}`}>
      <Answers atlas={atlas} selection={selection} />
    </Fold>
  );
}
