import { type Branches, branch } from './branches.ts';

const LEAF_SIZE = 2;

/** Moves the items that are low in their most varied key to the front, and returns where the others start. */
function partition(items: Int32Array, from: number, to: number, keys: Float64Array): number {
  let widest = 0;
  let chosen = 0;
  let limit = -Infinity;
  for (let key = 0; key < 6; key++) {
    let low = Infinity;
    let high = -Infinity;
    for (let i = from; i < to; i++) {
      const value = keys[6 * items[i] + key];
      if (value < low) low = value;
      if (value > high) high = value;
    }
    if (!(high - low > widest)) continue;
    widest = high - low;
    chosen = key;
    limit = low / 2 + high / 2;
  }
  let middle = from;
  for (let i = from; i < to; i++) {
    const item = items[i];
    if (!(keys[6 * item + chosen] < limit)) continue;
    items[i] = items[middle];
    items[middle++] = item;
  }
  return middle;
}

/**
 * A k-d tree over items with six keys each, such as the two corners of a box or the two ends of an edge. Unlike a tree
 * over centres, it parts items that differ only in size or direction. It reorders `items`.
 */
export function branchByKeys(items: Int32Array, keys: Float64Array, tieBreakers = keys): Branches {
  return branch(items, LEAF_SIZE, (from, to) => {
    let middle = partition(items, from, to, keys);
    if (middle === from) middle = partition(items, from, to, tieBreakers);
    return middle === from || middle === to ? (from + to) >>> 1 : middle;
  });
}
