const RECENT_SLOTS = 2 ** 14;

function hashBits(x: number, y: number, z: number): number {
  const hash =
    Math.imul(x ^ (x >>> 16), 0x9e3779b1) ^
    Math.imul(y ^ (y >>> 15), 0x85ebca6b) ^
    Math.imul(z ^ (z >>> 14), 0xc2b2ae35);
  const mixed = Math.imul(hash ^ (hash >>> 15), 0x27d4eb2f);
  return mixed ^ (mixed >>> 16);
}

/**
 * Numbers distinct points in order of arrival, by the bits of their 32-bit coordinates. A triangle's corners have mostly
 * been seen just before, so a small table of recent points, which stays in the processor's cache, answers first.
 */
export class FloatTable {
  private count = 0;
  private bits: Int32Array;
  /** Each holds a point's number plus 1, or 0. */
  private slots: Int32Array;
  private readonly recent = new Int32Array(RECENT_SLOTS);

  constructor(triangles: number) {
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(16 + triangles)));
    this.bits = new Int32Array(3 * Math.ceil(0.6 * this.slots.length));
  }

  add(x: number, y: number, z: number): number {
    const hash = hashBits(x, y, z);
    let entry = this.recent[hash & (RECENT_SLOTS - 1)];
    if (entry && this.holds(entry, x, y, z)) return entry - 1;
    const { slots, bits } = this;
    let slot = hash & (slots.length - 1);
    for (entry = slots[slot]; entry && !this.holds(entry, x, y, z); entry = slots[slot])
      slot = (slot + 1) & (slots.length - 1);
    if (!entry) {
      bits[3 * this.count] = x;
      bits[3 * this.count + 1] = y;
      bits[3 * this.count + 2] = z;
      entry = ++this.count;
      slots[slot] = entry;
      if (3 * entry === bits.length) this.grow();
    }
    this.recent[hash & (RECENT_SLOTS - 1)] = entry;
    return entry - 1;
  }

  private holds(entry: number, x: number, y: number, z: number): boolean {
    const { bits } = this;
    return bits[3 * entry - 3] === x && bits[3 * entry - 2] === y && bits[3 * entry - 1] === z;
  }

  private grow(): void {
    const old = this.bits;
    this.bits = new Int32Array(2 * old.length);
    this.slots = new Int32Array(2 * this.slots.length);
    this.recent.fill(0);
    this.count = 0;
    for (let at = 0; at < old.length; at += 3) this.add(old[at], old[at + 1], old[at + 2]);
  }
}
