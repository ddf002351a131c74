import { lookUp } from './lists.ts';
import { gatherPositions } from './mesh.ts';
import { groupNearPoints } from './near-points.ts';
import { estimateDistinct, PointTable } from './point-table.ts';

/** Welded vertices keep the order, and the position, of the first of each group. */
export interface Weld {
  positions: Float64Array;
  /** For each old vertex, the new one. */
  vertexOf: Int32Array;
}

export function weldExact(positions: Float64Array): Weld {
  const vertexOf = new Int32Array(positions.length / 3);
  const table = new PointTable(estimateDistinct(positions) + 1);
  for (let v = 0; v < vertexOf.length; v++) {
    vertexOf[v] = table.add(positions[3 * v], positions[3 * v + 1], positions[3 * v + 2]);
  }
  return { positions: table.toArray(), vertexOf };
}

/** For each new vertex, the first old one that went into it. */
export function firstMembers(vertexOf: Int32Array, count: number): Int32Array {
  const first = new Int32Array(count);
  for (let v = vertexOf.length - 1; v >= 0; v--) first[vertexOf[v]] = v;
  return first;
}

/** Joins vertices no further apart than `reach`, and so chains of them. */
export function weldWithin(allPositions: Float64Array, reach: number): Weld {
  if (reach === 0) return weldExact(allPositions);
  // Taking out copies first pays only where there are many, as in a soup of triangles.
  const exact = 3 * estimateDistinct(allPositions) < allPositions.length / 2 ? weldExact(allPositions) : undefined;
  const positions = exact?.positions ?? allPositions;
  const { setOf, count } = groupNearPoints(positions, reach).groups.number();
  return {
    positions: gatherPositions(positions, firstMembers(setOf, count)),
    vertexOf: exact ? lookUp(setOf, exact.vertexOf) : setOf,
  };
}
