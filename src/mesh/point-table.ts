import { inStretches } from './lists.ts';

const probe = new Float64Array(3);
const probeBits = new Int32Array(probe.buffer);

function hashPoint(x: number, y: number, z: number): number {
  // Adding zero turns −0 into 0.
  probe[0] = x + 0;
  probe[1] = y + 0;
  probe[2] = z + 0;
  let hash = Math.imul(probeBits[0] ^ Math.imul(probeBits[1], 0x9e3779b1), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 15) ^ probeBits[2] ^ Math.imul(probeBits[3], 0xc2b2ae35), 0x27d4eb2f);
  hash = Math.imul(hash ^ (hash >>> 13) ^ probeBits[4] ^ Math.imul(probeBits[5], 0x165667b1), 0x85ebca6b);
  return hash ^ (hash >>> 16);
}

/** Numbers distinct points in order of arrival: an open-addressed hash table. */
export class PointTable {
  count = 0;
  private points: Float64Array;
  private slots: Int32Array;

  constructor(expected: number) {
    const capacity = 2 ** Math.ceil(Math.log2(Math.max(16, expected)));
    this.points = new Float64Array(3 * capacity);
    this.slots = new Int32Array(2 * capacity).fill(-1);
  }

  /** The point's number, or −1. */
  find(x: number, y: number, z: number): number {
    return this.slots[this.slotOf(x, y, z)];
  }

  /** The point's number, new if need be. */
  add(x: number, y: number, z: number): number {
    const slot = this.slotOf(x, y, z);
    if (this.slots[slot] >= 0) return this.slots[slot];
    const id = this.count++;
    this.slots[slot] = id;
    this.points[3 * id] = x + 0;
    this.points[3 * id + 1] = y + 0;
    this.points[3 * id + 2] = z + 0;
    if (3 * this.count === this.points.length) this.grow();
    return id;
  }

  toArray(): Float64Array {
    return this.points.slice(0, 3 * this.count);
  }

  private slotOf(x: number, y: number, z: number): number {
    const { slots, points } = this;
    const mask = slots.length - 1;
    for (let slot = hashPoint(x, y, z) & mask; ; slot = (slot + 1) & mask) {
      const at = 3 * slots[slot];
      if (at < 0 || (points[at] === x && points[at + 1] === y && points[at + 2] === z)) return slot;
    }
  }

  private grow(): void {
    const points = new Float64Array(2 * this.points.length);
    points.set(this.points);
    this.points = points;
    this.slots = new Int32Array(2 * this.slots.length).fill(-1);
    for (let id = 0; id < this.count; id++) {
      this.slots[this.slotOf(points[3 * id], points[3 * id + 1], points[3 * id + 2])] = id;
    }
  }
}

/** About how many of the points are distinct. It samples by hash, so a point's copies are all taken or all left. */
export function estimateDistinct(positions: Float64Array): number {
  const count = positions.length / 3;
  const sample = new PointTable(count / 64);
  let taken = 0;
  inStretches(count, (from, to) => {
    for (let at = 3 * from; at < 3 * to; at += 3) {
      if (hashPoint(positions[at], positions[at + 1], positions[at + 2]) >>> 26) continue;
      sample.add(positions[at], positions[at + 1], positions[at + 2]);
      taken++;
    }
  });
  return taken ? (count * sample.count) / taken : count;
}
