/** The most points that one call of `number` takes. */
export const BATCH_POINTS = 192;

function hashBits(x: number, y: number, z: number): number {
  const hash =
    Math.imul(x ^ (x >>> 16), 0x9e3779b1) ^
    Math.imul(y ^ (y >>> 15), 0x85ebca6b) ^
    Math.imul(z ^ (z >>> 14), 0xc2b2ae35);
  const mixed = Math.imul(hash ^ (hash >>> 15), 0x27d4eb2f);
  return mixed ^ (mixed >>> 16);
}

/** Numbers distinct points in order of arrival, by the bits of their 32-bit coordinates. */
export class FloatTable {
  private count = 0;
  private bits: Int32Array;
  /** Each is 0, or holds a point's number plus 1. The bits to spare hold more of its hash, to skip most comparisons. */
  private slots: Int32Array;
  private readonly hashes = new Int32Array(BATCH_POINTS);
  private readonly fetched = new Int32Array(BATCH_POINTS);

  constructor(triangles: number) {
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(4 * BATCH_POINTS + triangles)));
    this.bits = new Int32Array(3 * Math.ceil(0.6 * this.slots.length));
  }

  /** Writes the numbers of a batch of points into `numbers`, from `at` on. */
  number(batch: Int32Array, length: number, numbers: Int32Array, at: number): void {
    if (3 * (this.count + length) > this.bits.length) this.grow();
    const { slots, bits, hashes, fetched } = this;
    const mask = slots.length - 1;
    for (let i = 0; i < length; i++) hashes[i] = hashBits(batch[3 * i], batch[3 * i + 1], batch[3 * i + 2]);
    // These reads do not wait for one another, so the processor brings all the slots into its cache at once.
    for (let i = 0; i < length; i++) fetched[i] = slots[hashes[i] & mask];
    let { count } = this;
    for (let i = 0; i < length; i++) {
      const x = batch[3 * i];
      const y = batch[3 * i + 1];
      const z = batch[3 * i + 2];
      const hash = hashes[i];
      for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
        const entry = slots[slot];
        if (!entry) {
          bits[3 * count] = x;
          bits[3 * count + 1] = y;
          bits[3 * count + 2] = z;
          numbers[at + i] = count++;
          slots[slot] = (hash & ~mask) | count;
          break;
        }
        if ((entry ^ hash) & ~mask) continue;
        const point = (entry & mask) - 1;
        if (bits[3 * point] !== x || bits[3 * point + 1] !== y || bits[3 * point + 2] !== z) continue;
        numbers[at + i] = point;
        break;
      }
    }
    this.count = count;
  }

  coordinates(): Float32Array {
    return new Float32Array(this.bits.buffer, 0, 3 * this.count);
  }

  private grow(): void {
    const { bits, count } = this;
    this.bits = new Int32Array(2 * bits.length);
    this.slots = new Int32Array(2 * this.slots.length);
    this.count = 0;
    const unchanged = new Int32Array(BATCH_POINTS);
    for (let first = 0; first < count; first += BATCH_POINTS)
      this.number(bits.subarray(3 * first), Math.min(BATCH_POINTS, count - first), unchanged, 0);
  }
}
