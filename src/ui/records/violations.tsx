import { useMemo } from 'react';
import type { Atlas } from '../../app/atlas.ts';
import { writesInForce } from '../../app/scratch.ts';
import { getState, type Pointer, useApp } from '../../app/store.ts';
import { violationsOf } from '../../app/violations.ts';
import { counted } from '../../mesh/words.ts';
import type { Row } from '../../structures/contract.ts';
import type { Violation } from '../../structures/validate.ts';
import { lighting } from '../common/chips.tsx';
import { Button } from '../common/controls.tsx';
import { usePointers } from '../common/use-pointers.ts';
import './records.css';

const SHOWN_PLACES = 4;

export function Violations({ atlas, onShow }: { atlas: Atlas; onShow?(row: Row): void }) {
  const hunting = useApp((state) => Boolean(state.secretEdit));
  const groups = useMemo(() => {
    const byInvariant = new Map<string, Violation[]>();
    for (const violation of atlas.scratch ? violationsOf(atlas, atlas.scratch, writesInForce(getState())) : []) {
      byInvariant.set(violation.invariant, [...(byInvariant.get(violation.invariant) ?? []), violation]);
    }
    return [...byInvariant].map(([invariant, all]) => ({
      invariant,
      count: all.length,
      places: all
        .slice(0, SHOWN_PLACES)
        .map(({ at }) =>
          'kind' in at ? { element: at, row: atlas.recordOf(at) } : { element: atlas.elementAt(at), row: at },
        ),
    }));
  }, [atlas]);
  const pointers = useMemo(
    () =>
      groups.flatMap(({ places }) =>
        places.flatMap(({ element }): Pointer[] => (element ? [{ element, colour: 'nonManifoldEdges' }] : [])),
      ),
    [groups],
  );
  usePointers('violations', atlas, pointers);

  return (
    <div className="violations" role="status">
      <b>
        {groups.length
          ? `${counted(groups.length, 'invariant')} broken${hunting ? '' : ', shown in red'}`
          : 'No invariant is broken: these cells describe another valid mesh.'}
      </b>
      {groups.map(({ invariant, count, places }) => (
        <div key={invariant}>
          ✗ {invariant}: at
          {places.map(({ element, row }) => (
            <Button
              key={JSON.stringify([element, row])}
              className="chip"
              onClick={() => row && onShow?.(row)}
              {...lighting(() => element)}
            >
              {row && atlas.rowName(row)}
              {element?.kind === 'travel' && ` (${atlas.nameOf(element)})`}
            </Button>
          ))}
          {count > SHOWN_PLACES && <span className="hint">and {count - SHOWN_PLACES} more</span>}
        </div>
      ))}
    </div>
  );
}
