import type { Branches } from './branches.ts';
import { inStretches } from './lists.ts';
import type { Point } from './mesh.ts';
import { branchByPlace, type Width } from './morton-tree.ts';

/** Boxes are six numbers each: the low corner, then the high one. */
export function boxesOverlap(a: Float64Array, i: number, b: Float64Array, j: number): boolean {
  const p = 6 * i;
  const q = 6 * j;
  return (
    a[p] <= b[q + 3] &&
    b[q] <= a[p + 3] &&
    a[p + 1] <= b[q + 4] &&
    b[q + 1] <= a[p + 4] &&
    a[p + 2] <= b[q + 5] &&
    b[q + 2] <= a[p + 5]
  );
}

export function emptyBoxes(count: number): Float64Array {
  const boxes = new Float64Array(6 * count);
  for (let i = 0; i < boxes.length; i += 6) {
    boxes[i] = boxes[i + 1] = boxes[i + 2] = Infinity;
    boxes[i + 3] = boxes[i + 4] = boxes[i + 5] = -Infinity;
  }
  return boxes;
}

/** Widens box `i` to take in the three numbers of `points` that start at `at`. */
export function widenBox(boxes: Float64Array, i: number, points: Float64Array, at: number): void {
  for (let axis = 0; axis < 3; axis++) {
    const value = points[at + axis];
    if (value < boxes[6 * i + axis]) boxes[6 * i + axis] = value;
    if (value > boxes[6 * i + 3 + axis]) boxes[6 * i + 3 + axis] = value;
  }
}

export function triangleBoxes(positions: Float64Array, triangles: Int32Array): Float64Array {
  const boxes = emptyBoxes(triangles.length / 3);
  for (let c = 0; c < triangles.length; c++) widenBox(boxes, (c / 3) | 0, positions, 3 * triangles[c]);
  return boxes;
}

/** Half the surface of a box. */
export function boxArea(boxes: Float64Array, i: number): number {
  const x = boxes[6 * i + 3] - boxes[6 * i];
  const y = boxes[6 * i + 4] - boxes[6 * i + 1];
  const z = boxes[6 * i + 5] - boxes[6 * i + 2];
  return x * y + y * z + z * x;
}

export interface BoxedBranches extends Branches {
  boxes: Float64Array;
  nodeBoxes: Float64Array;
}

/** Puts a box round the items of each node. */
export function boxesOfNodes(
  { items, start, end, child }: Branches,
  boxes: Float64Array,
  width: Width,
): Float64Array {
  const nodeBoxes = new Float64Array(6 * child.length);
  inStretches(child.length, (from, to) => {
    for (let node = child.length - 1 - from; node >= child.length - to; node--) {
      const first = child[node];
      for (let axis = 0; axis < 3; axis++) {
        let low = Infinity;
        let high = -Infinity;
        if (first) {
          low = Math.min(nodeBoxes[6 * first + axis], nodeBoxes[6 * first + 6 + axis]);
          high = Math.max(nodeBoxes[6 * first + 3 + axis], nodeBoxes[6 * first + 9 + axis]);
        } else {
          for (let i = start[node]; i < end[node]; i++) {
            low = Math.min(low, boxes[width * items[i] + axis]);
            high = Math.max(high, boxes[width * items[i] + width - 3 + axis]);
          }
        }
        nodeBoxes[6 * node + axis] = low;
        nodeBoxes[6 * node + 3 + axis] = high;
      }
    }
  });
  return nodeBoxes;
}

export function withBoxes(branches: Branches, boxes: Float64Array): BoxedBranches {
  const { items, start, end, child } = branches;
  return { items, start, end, child, boxes, nodeBoxes: boxesOfNodes(branches, boxes, 6) };
}

/** Clips the segment to the box, widened by `reach`, one axis after another. */
function segmentNearBox(from: Point, to: Point, reach: number, boxes: Float64Array, i: number): boolean {
  let enters = 0;
  let leaves = 1;
  for (let axis = 0; axis < 3 && enters <= leaves; axis++) {
    const step = to[axis] - from[axis];
    const low = boxes[6 * i + axis] - from[axis] - reach;
    const high = boxes[6 * i + 3 + axis] - from[axis] + reach;
    if (step === 0) {
      if (low > 0 || high < 0) return false;
      continue;
    }
    enters = Math.max(enters, (step > 0 ? low : high) / step);
    leaves = Math.min(leaves, (step > 0 ? high : low) / step);
  }
  return enters <= leaves;
}

/** A hierarchy of boxes in 64-bit floats, so that it never rounds a touching pair apart. */
export class BoxTree implements BoxedBranches {
  readonly items: Int32Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly child: Int32Array;
  readonly nodeBoxes: Float64Array;
  readonly boxes: Float64Array;

  constructor(boxes: Float64Array) {
    const branches = branchByPlace(boxes, 6);
    ({ items: this.items, start: this.start, end: this.end, child: this.child } = branches);
    this.boxes = boxes;
    this.nodeBoxes = boxesOfNodes(branches, boxes, 6);
  }

  /** Calls `visit` with each item whose box meets the given one. */
  search(box: Float64Array, visit: (item: number) => void, node = 0): void {
    if (!boxesOverlap(this.nodeBoxes, node, box, 0)) return;
    if (this.child[node]) {
      this.search(box, visit, this.child[node]);
      this.search(box, visit, this.child[node] + 1);
      return;
    }
    for (let i = this.start[node]; i < this.end[node]; i++) {
      if (boxesOverlap(this.boxes, this.items[i], box, 0)) visit(this.items[i]);
    }
  }

  /** Calls `visit` with each item whose box comes within `reach` of a segment, until it returns true. */
  searchAlong(from: Point, to: Point, reach: number, visit: (item: number) => unknown, node = 0): boolean {
    if (!segmentNearBox(from, to, reach, this.nodeBoxes, node)) return false;
    const first = this.child[node];
    if (first)
      return this.searchAlong(from, to, reach, visit, first) || this.searchAlong(from, to, reach, visit, first + 1);
    for (let i = this.start[node]; i < this.end[node]; i++) {
      if (segmentNearBox(from, to, reach, this.boxes, this.items[i]) && visit(this.items[i])) return true;
    }
    return false;
  }
}
