import { type Buckets, bucketBy, lookUp } from './lists.ts';
import { gatherPositions } from './mesh.ts';
import { PointTable } from './point-table.ts';
import { UnionFind } from './union-find.ts';

/** Welded vertices keep the order, and the position, of the first of each group. */
export interface Weld {
  positions: Float64Array;
  /** For each old vertex, the new one. */
  vertexOf: Int32Array;
}

export function weldExact(positions: Float64Array): Weld {
  const vertexOf = new Int32Array(positions.length / 3);
  const table = new PointTable(vertexOf.length / 5);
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
  const exact = weldExact(allPositions);
  if (reach === 0) return exact;
  const { positions } = exact;
  // A cell's diagonal is under the reach, so the points of one cell all join without being compared.
  const cellSize = reach / 1.75;
  const cells = new PointTable(positions.length / 3);
  const cellOf = new Int32Array(positions.length / 3);
  const step = (i: number) => Math.floor(positions[i] / cellSize);
  for (let v = 0; v < cellOf.length; v++) cellOf[v] = cells.add(step(3 * v), step(3 * v + 1), step(3 * v + 2));
  const grid = cells.toArray();
  if (!grid.every(Number.isFinite)) return exact;
  const inCell = bucketBy(cellOf, cells.count);

  const groups = new UnionFind(cells.count);
  for (let cell = 0; cell < cells.count; cell++) {
    // The later half of the 5 × 5 × 5 block around the cell: each pair of cells meets once.
    for (let offset = 63; offset < 125; offset++) {
      const other = cells.find(
        grid[3 * cell] + Math.floor(offset / 25) - 2,
        grid[3 * cell + 1] + (Math.floor(offset / 5) % 5) - 2,
        grid[3 * cell + 2] + (offset % 5) - 2,
      );
      if (other < 0 || groups.find(cell) === groups.find(other)) continue;
      if (cellsTouch(positions, inCell, cell, other, reach)) groups.join(cell, other);
    }
  }
  const { setOf, count } = groups.number();
  const groupOf = lookUp(setOf, cellOf);
  return {
    positions: gatherPositions(positions, firstMembers(groupOf, count)),
    vertexOf: lookUp(groupOf, exact.vertexOf),
  };
}

function cellsTouch(
  p: Float64Array,
  { starts, members }: Buckets,
  cell: number,
  other: number,
  reach: number,
): boolean {
  for (let i = starts[cell]; i < starts[cell + 1]; i++) {
    for (let j = starts[other]; j < starts[other + 1]; j++) {
      const a = 3 * members[i];
      const b = 3 * members[j];
      if (Math.sqrt((p[a] - p[b]) ** 2 + (p[a + 1] - p[b + 1]) ** 2 + (p[a + 2] - p[b + 2]) ** 2) <= reach)
        return true;
    }
  }
  return false;
}
