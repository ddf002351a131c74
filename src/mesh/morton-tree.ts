// A tree that parts items by where their centres lie on a Z curve.
import { type Branches, branch } from './branches.ts';
import { identity } from './lists.ts';

const LEAF_SIZE = 4;

/** How many numbers an item has: the two corners of a box, or one point, which stands for both. */
export type Width = 3 | 6;

/** Parts each node where the highest differing bit of its sorted codes changes. */
export function branchByPlace(boxes: Float64Array, width: Width): Branches {
  const items = identity(boxes.length / width);
  const codes = mortonOrder(boxes, width, items);
  return branch(items, LEAF_SIZE, (from, to) => {
    // Items too close for this grid, as when one stray vertex lies far off, get a finer one.
    if (codes[from] === codes[to - 1] && to - from > 64)
      codes.set(mortonOrder(boxes, width, items.subarray(from, to)), from);
    if (codes[from] === codes[to - 1]) return (from + to) >>> 1;
    const bit = 1 << (31 - Math.clz32(codes[from] ^ codes[to - 1]));
    let middle = from;
    while (!(codes[middle] & bit)) middle++;
    return middle;
  });
}

/** Puts two zero bits after each of ten bits. */
function spread(value: number): number {
  let bits = (value | (value << 16)) & 0x030000ff;
  bits = (bits | (bits << 8)) & 0x0300f00f;
  bits = (bits | (bits << 4)) & 0x030c30c3;
  return (bits | (bits << 2)) & 0x09249249;
}

/** Sorts the items along a Z curve through their boxes' centres, and returns their codes. */
function mortonOrder(boxes: Float64Array, width: Width, items: Int32Array): Int32Array {
  const centre = (i: number, axis: number) =>
    boxes[width * items[i] + axis] / 2 + boxes[width * items[i] + width - 3 + axis] / 2;
  const all = new Float64Array(6).fill(Infinity, 0, 3).fill(-Infinity, 3);
  for (let i = 0; i < items.length; i++) {
    for (let axis = 0; axis < 3; axis++) {
      const value = centre(i, axis);
      if (value < all[axis]) all[axis] = value;
      if (value > all[3 + axis]) all[3 + axis] = value;
    }
  }
  const toGrid = 1023 / (Math.max(all[3] - all[0], all[4] - all[1], all[5] - all[2]) || 1);
  let codes = new Int32Array(items.length);
  for (let i = 0; i < items.length; i++) {
    for (let axis = 0; axis < 3; axis++) {
      codes[i] |= spread(((centre(i, axis) - all[axis]) * toGrid) & 1023) << axis;
    }
  }
  let order = items.slice();
  let [spareCodes, spareOrder] = [new Int32Array(items.length), new Int32Array(items.length)];
  for (let shift = 0; shift < 30; shift += 10) {
    const next = new Int32Array(1025);
    for (let i = 0; i < codes.length; i++) next[((codes[i] >> shift) & 1023) + 1]++;
    for (let digit = 0; digit < 1024; digit++) next[digit + 1] += next[digit];
    for (let i = 0; i < codes.length; i++) {
      const to = next[(codes[i] >> shift) & 1023]++;
      spareCodes[to] = codes[i];
      spareOrder[to] = order[i];
    }
    [codes, spareCodes, order, spareOrder] = [spareCodes, codes, spareOrder, order];
  }
  items.set(order);
  return codes;
}
