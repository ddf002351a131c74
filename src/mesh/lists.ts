/** A typed array that grows by doubling. */
class List<Items extends Int32Array | Float64Array> {
  length = 0;
  items: Items;
  private readonly allocate: (length: number) => Items;

  constructor(allocate: (length: number) => Items, capacity: number) {
    this.allocate = allocate;
    this.items = allocate(Math.max(16, capacity));
  }

  protected grow(least = 0): void {
    const larger = this.allocate(Math.max(least, 2 * this.items.length));
    larger.set(this.items);
    this.items = larger;
  }

  /** Makes room for more values, for a loop that writes to the array itself. */
  reserve(more: number): Items {
    if (this.length + more > this.items.length) this.grow(this.length + more);
    return this.items;
  }

  append(values: ArrayLike<number>): void {
    this.reserve(values.length).set(values, this.length);
    this.length += values.length;
  }

  /** Shares the list's memory unless much of it is spare. */
  toArray(): Items {
    const snug = this.length > 0.7 * this.items.length;
    return (snug ? this.items.subarray(0, this.length) : this.items.slice(0, this.length)) as Items;
  }
}

// Each class has its own push, so that the engine compiles each for one array type.
export class IntList extends List<Int32Array> {
  constructor(capacity = 0) {
    super((length) => new Int32Array(length), capacity);
  }

  push(value: number): void {
    if (this.length === this.items.length) this.grow();
    this.items[this.length++] = value;
  }
}

export class PointList extends List<Float64Array> {
  constructor(capacity = 0) {
    super((length) => new Float64Array(length), 3 * capacity);
  }

  get count(): number {
    return this.length / 3;
  }

  push(x: number, y: number, z: number): void {
    if (this.length + 3 > this.items.length) this.grow();
    this.items[this.length++] = x;
    this.items[this.length++] = y;
    this.items[this.length++] = z;
  }
}

/** 0, 1, 2, … */
export function identity(length: number): Int32Array {
  const values = new Int32Array(length);
  for (let i = 0; i < length; i++) values[i] = i;
  return values;
}

/** `table[i]` for each `i` of `indices`. */
export function lookUp(table: Int32Array, indices: Int32Array): Int32Array {
  const values = new Int32Array(indices.length);
  for (let i = 0; i < indices.length; i++) values[i] = table[indices[i]];
  return values;
}

/** Like the array's own `map`, which calls back several times more slowly. */
export function mapped(values: Int32Array, change: (value: number) => number): Int32Array {
  const changed = new Int32Array(values.length);
  for (let i = 0; i < values.length; i++) changed[i] = change(values[i]);
  return changed;
}

/** Indices grouped by key: those with key `k` are `members` from `starts[k]` up to `starts[k + 1]`, ascending. */
export interface Buckets {
  starts: Int32Array;
  members: Int32Array;
}

export function bucketBy(keys: Int32Array, keyCount: number): Buckets {
  const starts = new Int32Array(keyCount + 1);
  for (let i = 0; i < keys.length; i++) starts[keys[i]]++;
  for (let key = 1; key <= keyCount; key++) starts[key] += starts[key - 1];
  const members = new Int32Array(keys.length);
  for (let i = keys.length - 1; i >= 0; i--) members[--starts[keys[i]]] = i;
  return { starts, members };
}

export const bucket = ({ starts, members }: Buckets, key: number): Int32Array =>
  members.subarray(starts[key], starts[key + 1]);

/** The indices below `length` that pass the test. */
export function indicesWhere(length: number, test: (index: number) => unknown): Int32Array {
  const found = new IntList();
  inStretches(length, (from, to) => {
    for (let i = from; i < to; i++) if (test(i)) found.push(i);
  });
  return found.toArray();
}

/** The first index, from `low` up to `high`, whose key is at least `key`. Keys must ascend. */
export function lowerBound(low: number, high: number, key: number, keyAt: (index: number) => number): number {
  let [from, to] = [low, high];
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (keyAt(middle) < key) from = middle + 1;
    else to = middle;
  }
  return from;
}

/**
 * Runs a loop over 0 … length in short stretches. An engine compiles a function that it sees called again and again
 * far better than one long loop that it has to break into, and most passes over a mesh run only once.
 */
export function inStretches<Given = void>(
  length: number,
  run: (from: number, to: number, given: Given) => void,
  given?: Given,
): void {
  for (let from = 0; from < length; from += 256) run(from, Math.min(length, from + 256), given as Given);
}

/** Adds a value to the list that a map holds under a key. */
export function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** The items in groups that share a key, in order of first appearance. */
export function groupsOf<Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return [...groups.values()];
}

export function sumOf<Item>(items: Iterable<Item>, value: (item: Item) => number): number {
  let sum = 0;
  for (const item of items) sum += value(item);
  return sum;
}
