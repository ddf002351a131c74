// A local edit changes a few faces of a million. What is on the GPU, and the tree for picking, still serve for the rest.
import { IntList, lowerBound } from '../mesh/lists.ts';

/** Vertices, edges or triangles in a row, which were at `start` and are at `now`. */
export interface Run {
  start: number;
  now: number;
  count: number;
}

export interface Difference {
  kept: Run[];
  /** The new numbers of all the others. */
  added: Int32Array;
}

export type Amendment = Record<'vertices' | 'edges' | 'triangles', Difference>;

/** The large arrays of a drawing. */
export interface Arrays {
  positions: Float32Array;
  triangles: Int32Array;
  /** Two vertices an edge. */
  edges: Int32Array;
}

/** A smaller mesh is as quickly drawn anew. */
const LEAST_TRIANGLES = 6000;
/** Each run is a draw call. */
const MOST_RUNS = 200;
const MOST_ADDED = 2000;
/** How many elements may have come or gone in one place. */
const REACH = 32;
const STRETCH = 4096;

const bitsOf = ({ buffer, byteOffset, length }: Float32Array) => new Int32Array(buffer, byteOffset, length);

/** How many values agree from two places on, up to `most`. A vertex that has moved agrees with nothing. */
function agreeing(
  old: Int32Array,
  i: number,
  now: Int32Array,
  j: number,
  most: number,
  moved?: Uint8Array,
): number {
  let k = 0;
  while (k < most && old[i + k] === now[j + k] && !moved?.[old[i + k]]) k++;
  return k;
}

/** Compares lists of elements of `size` values each. After a change, it looks up to `reach` ahead to get back in step. */
function compare(
  old: Int32Array,
  now: Int32Array,
  size: number,
  reach: number,
  moved?: Uint8Array,
): Difference | undefined {
  const [oldCount, count] = [old.length / size, now.length / size];
  function runFrom(i: number, j: number, longest: number): number {
    const most = size * Math.min(longest, oldCount - i, count - j);
    let length = 0;
    for (let more = STRETCH; more === STRETCH; length += more)
      more = agreeing(old, size * i + length, now, size * j + length, Math.min(STRETCH, most - length), moved);
    return Math.floor(length / size);
  }
  function stepsToMatch(i: number, j: number): [gone: number, come: number] {
    for (let steps = 1; steps <= 2 * reach; steps++)
      for (let gone = 0; gone <= steps; gone++)
        if (runFrom(i + gone, j + steps - gone, 1)) return [gone, steps - gone];
    return [reach || 1, reach || 1];
  }

  const kept: Run[] = [];
  const added = new IntList();
  for (let i = 0, j = 0; j < count; ) {
    const length = runFrom(i, j, Infinity);
    if (length) kept.push({ start: i, now: j, count: length });
    const [gone, come] = length ? [length, length] : stepsToMatch(i, j);
    for (let k = j; !length && k < Math.min(count, j + come); k++) added.push(k);
    if (kept.length > MOST_RUNS || added.length > MOST_ADDED) return undefined;
    [i, j] = [i + gone, j + come];
  }
  return { kept, added: added.toArray() };
}

/** What takes one drawing to another, unless that is too much to be worth it. */
export function amendmentOf(base: Arrays, drawing: Arrays): Amendment | undefined {
  if (drawing.triangles.length < 3 * LEAST_TRIANGLES) return undefined;
  const vertices = compare(bitsOf(base.positions), bitsOf(drawing.positions), 3, 0);
  if (!vertices) return undefined;
  const oldVertices = base.positions.length / 3;
  const moved = vertices.added[0] < oldVertices ? new Uint8Array(oldVertices) : undefined;
  if (moved) for (const vertex of vertices.added) moved[vertex] = 1;
  const triangles = compare(base.triangles, drawing.triangles, 3, REACH, moved);
  const edges = triangles && compare(base.edges, drawing.edges, 2, REACH, moved);
  return edges && { vertices, triangles, edges };
}

export function noAmendment({ positions, edges, triangles }: Arrays): Amendment {
  const all = (count: number) => ({ kept: [{ start: 0, now: 0, count }], added: new Int32Array() });
  return {
    vertices: all(positions.length / 3),
    edges: all(edges.length / 2),
    triangles: all(triangles.length / 3),
  };
}

/** The number that an element of the base has now, or −1 if it has gone or changed. */
export function numberNow({ kept }: Difference, old: number): number {
  const run = kept[lowerBound(0, kept.length, old + 1, (i) => kept[i].start + kept[i].count)];
  return run && run.start <= old ? run.now + old - run.start : -1;
}

/** The vertices of the added elements, from the list that has `size` for each. */
export const addedCorners = ({ added }: Difference, list: Int32Array, size: number): Int32Array =>
  Int32Array.from({ length: size * added.length }, (_, i) => list[size * added[Math.floor(i / size)] + (i % size)]);
