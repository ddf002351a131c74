import { boxesOfNodes } from '../mesh/box-tree.ts';
import type { Branches } from '../mesh/branches.ts';
import { branchByKeys } from '../mesh/key-tree.ts';

/** Each shell's box and size. A shell can lie only in one that exceeds it in both. The same goes for the rims of holes. */
export interface Extents {
  boxes: Float64Array;
  sizes: Float64Array;
}

function boxHolds(outer: Float64Array, i: number, inner: Float64Array, j: number): boolean {
  for (let k = 0; k < 3; k++)
    if (outer[6 * i + k] > inner[6 * j + k] || outer[6 * i + 3 + k] < inner[6 * j + 3 + k]) return false;
  return true;
}

export const mayHold = ({ boxes, sizes }: Extents, outer: number, shell: number): boolean =>
  sizes[outer] > sizes[shell] && boxHolds(boxes, outer, boxes, shell);

/** Some shells, arranged to find those that may hold a given one. */
export class Candidates {
  private readonly tree: Branches;
  /** For each node: what takes in all its shells, and what lies within all of them. */
  private readonly hulls: Extents;
  private readonly cores: Extents;

  constructor(
    shells: number[],
    private readonly extents: Extents,
  ) {
    const own = Float64Array.from(
      { length: 6 * shells.length },
      (_, i) => extents.boxes[6 * shells[Math.floor(i / 6)] + (i % 6)],
    );
    const tree = branchByKeys(Int32Array.from(shells.keys()), own);
    const { items, start, end, child } = tree;
    const [least, most] = [Infinity, 0].map((size) => new Float64Array(child.length).fill(size));
    for (let node = child.length - 1; node >= 0; node--) {
      const first = child[node];
      if (first) least[node] = Math.min(least[first], least[first + 1]);
      if (first) most[node] = Math.max(most[first], most[first + 1]);
      for (let i = start[node]; !first && i < end[node]; i++) {
        least[node] = Math.min(least[node], extents.sizes[shells[items[i]]]);
        most[node] = Math.max(most[node], extents.sizes[shells[items[i]]]);
      }
    }
    const negated = (values: Float64Array) => values.map((value) => -value);
    this.hulls = { boxes: boxesOfNodes(tree, own, 6), sizes: most };
    this.cores = { boxes: negated(boxesOfNodes(tree, negated(own), 6)), sizes: least };
    this.tree = { ...tree, items: items.map((i) => shells[i]) };
  }

  /** Those that may hold the shell, roughly from the smallest up, but for those that may hold `other` too. */
  *around(shell: number, other?: number, below = () => Infinity): Generator<number> {
    const { items, start, end, child } = this.tree;
    const { extents, hulls, cores } = this;
    const exceeds = ({ boxes, sizes }: Extents, node: number, inner: number) =>
      sizes[node] > extents.sizes[inner] && boxHolds(boxes, node, extents.boxes, inner);
    const pending = [0];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (cores.sizes[node] > below() || !exceeds(hulls, node, shell)) continue;
      if (other !== undefined && exceeds(cores, node, other)) continue;
      const first = child[node];
      if (first) {
        const smaller = cores.sizes[first] <= cores.sizes[first + 1] ? 0 : 1;
        pending.push(first + 1 - smaller, first + smaller);
        continue;
      }
      for (let i = start[node]; i < end[node]; i++) {
        const outer = items[i];
        if (extents.sizes[outer] > below() || !mayHold(extents, outer, shell)) continue;
        if (other === undefined || !mayHold(extents, outer, other)) yield outer;
      }
    }
  }
}
