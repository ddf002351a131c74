// The triangles that upright boxes do not tell apart: long thin ones, those of great fans, and close layers.
import { type BoxedBranches, boxArea, withBoxes } from '../mesh/box-tree.ts';
import { branchByKeys } from '../mesh/key-tree.ts';
import { identity, indicesWhere, lookUp } from '../mesh/lists.ts';
import {
  fitOrientedBox,
  isBroad,
  longestSide,
  ORIENTED_BOX,
  orientedArea,
  orientedBoxesApart,
  trianglesClearOf,
} from '../mesh/oriented-boxes.ts';

/** Fewer triangles than this are cheap to compare, however they lie. */
export const CROWD = 64;
/** A box says little about a triangle if its area is this many times as large. */
const LOOSE = 32;

export const NO_HUB = -1;

/** For each triangle, the vertex at the middle of the greatest fan that it is in, if that fan is a crowd. */
export function findHubs(positions: Float64Array, triangles: Int32Array): Int32Array {
  const valence = new Int32Array(positions.length / 3);
  for (let c = 0; c < triangles.length; c++) valence[triangles[c]]++;
  const hubs = new Int32Array(triangles.length / 3).fill(NO_HUB);
  for (let c = 0; c < triangles.length; c++) {
    const t = (c / 3) | 0;
    const vertex = triangles[c];
    // A tie goes by number, so that the triangles on one edge agree.
    const lead =
      hubs[t] === NO_HUB ? valence[vertex] - CROWD + 1 : valence[vertex] - valence[hubs[t]] || vertex - hubs[t];
    if (lead > 0) hubs[t] = vertex;
  }
  return hubs;
}

function triangleArea(p: Float64Array, a: number, b: number, c: number): number {
  let squared = 0;
  for (let u = 0, v = 2; u < 3; v = u++)
    squared += ((p[b + u] - p[a + u]) * (p[c + v] - p[a + v]) - (p[b + v] - p[a + v]) * (p[c + u] - p[a + u])) ** 2;
  return Math.sqrt(squared) / 2;
}

/** The triangles with a hub, with a loose box, or with a box nearly as large as that of a crowd round them. */
export function findCrowded(
  { items, start, end, child, boxes, nodeBoxes }: BoxedBranches,
  positions: Float64Array,
  triangles: Int32Array,
  hubs: Int32Array,
): Int32Array {
  const crowded = new Uint8Array(items.length);
  function mark(node: number, crowd: number): void {
    const smallest = end[node] - start[node] >= CROWD ? node : crowd;
    if (child[node]) {
      mark(child[node], smallest);
      mark(child[node] + 1, smallest);
      return;
    }
    const large = boxArea(nodeBoxes, smallest) / 4;
    for (let i = start[node]; i < end[node]; i++) {
      const t = items[i];
      const area = triangleArea(
        positions,
        3 * triangles[3 * t],
        3 * triangles[3 * t + 1],
        3 * triangles[3 * t + 2],
      );
      if (hubs[t] !== NO_HUB || boxArea(boxes, t) > Math.min(large, LOOSE * area)) crowded[t] = 1;
    }
  }
  mark(0, 0);
  const found = indicesWhere(crowded.length, (t) => crowded[t]);
  return found.length < CROWD ? new Int32Array() : found;
}

/** A tree in which triangles lie together if their longest sides do, so that a turned box fits each node closely. */
export class CrowdTree {
  readonly branches: BoxedBranches;
  private readonly orientedBoxes: Float64Array;
  private readonly fitted: Uint8Array;

  constructor(
    private readonly positions: Float64Array,
    private readonly triangles: Int32Array,
    boxes: Float64Array,
    hubs: Int32Array,
    members: Int32Array,
  ) {
    const sides = new Float64Array(6 * members.length);
    // A fan stays in one piece until it has a node to itself.
    const places = new Float64Array(6 * members.length);
    members.forEach((t, i) => {
      setLongestSide(sides, 6 * i, positions, triangles, t);
      for (let k = 0; k < 6; k++)
        places[6 * i + k] = hubs[t] === NO_HUB ? sides[6 * i + k] : positions[3 * hubs[t] + (k % 3)];
    });
    const branches = branchByKeys(identity(members.length), places, sides);
    this.branches = withBoxes({ ...branches, items: lookUp(members, branches.items) }, boxes);
    this.orientedBoxes = new Float64Array(ORIENTED_BOX * branches.child.length);
    this.fitted = new Uint8Array(branches.child.length);
  }

  /** The turned boxes of the nodes, with this node's among those that are worked out. */
  boxesWith(node: number): Float64Array {
    if (!this.fitted[node]) {
      const { items, start, end } = this.branches;
      fitOrientedBox(this.orientedBoxes, node, this.positions, this.triangles, items, start[node], end[node]);
      this.fitted[node] = 1;
    }
    return this.orientedBoxes;
  }

  /** Whether no triangle of one node can meet one of the other. */
  apart(a: number, b: number): boolean {
    return orientedBoxesApart(this.boxesWith(a), a, this.boxesWith(b), b) || this.clears(a, b) || this.clears(b, a);
  }

  /** Whether the first of two nodes is the one to split. Layers of broad triangles have one area, however many. */
  isLarger(a: number, b: number): boolean {
    const boxes = this.orientedBoxes;
    if (isBroad(boxes, a) && isBroad(boxes, b)) return this.sizeOf(a) > this.sizeOf(b);
    return orientedArea(boxes, a) > orientedArea(boxes, b);
  }

  private sizeOf(node: number): number {
    return this.branches.end[node] - this.branches.start[node];
  }

  /** The corners of a broad box cut through the layers round it, so its triangles are looked at, if they are few enough. */
  private clears(node: number, other: number): boolean {
    const { orientedBoxes: boxes, positions, triangles } = this;
    const { items, start, end } = this.branches;
    if (!isBroad(boxes, node) || this.sizeOf(node) > 8 * this.sizeOf(other)) return false;
    return trianglesClearOf(boxes, other, node, positions, triangles, items, start[node], end[node]);
  }
}

/** Writes the two ends, in an order that does not depend on the winding. */
function setLongestSide(out: Float64Array, at: number, p: Float64Array, triangles: Int32Array, t: number): void {
  const side = longestSide(p, triangles, t);
  const a = 3 * triangles[3 * t + side];
  const b = 3 * triangles[3 * t + ((side + 1) % 3)];
  let step = 0;
  for (let k = 0; k < 3; k++) if (Math.abs(p[b + k] - p[a + k]) > Math.abs(step)) step = p[b + k] - p[a + k];
  for (let k = 0; k < 3; k++) {
    out[at + k] = p[(step > 0 ? a : b) + k];
    out[at + 3 + k] = p[(step > 0 ? b : a) + k];
  }
}
