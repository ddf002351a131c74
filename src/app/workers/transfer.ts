import { transfer } from 'comlink';

const TYPES = { Int32Array, Float32Array, Float64Array, Uint8Array };
export type Values = InstanceType<(typeof TYPES)[keyof typeof TYPES]>;

/** An array in a blob, which passes to any number of workers, and to storage, without the page copying a byte. */
export interface BlobArray {
  blob: Blob;
  type: keyof typeof TYPES;
}

/** A second copy of an array, for jobs. A plain one is quicker to make, but moves away with the first job. */
export type Spare = BlobArray | Values;
export type Spares = WeakMap<object, Spare>;

/** Every part of some plain data that passes the test, once each. */
function partsOf<Part>(value: unknown, test: (part: object) => unknown, found = new Set<Part>()): Set<Part> {
  if (!value || typeof value !== 'object') return found;
  if (test(value)) found.add(value as Part);
  else if (!ArrayBuffer.isView(value)) for (const part of Object.values(value)) partsOf(part, test, found);
  return found;
}

/** The same data, with a stand-in for each part that has one. */
export function replacing<Value>(value: Value, standIns: Pick<WeakMap<object, unknown>, 'get'>): Value {
  if (!value || typeof value !== 'object') return value;
  const standIn = standIns.get(value);
  if (standIn) return standIn as Value;
  if (Array.isArray(value)) return value.map((part) => replacing(part, standIns)) as Value;
  if (value.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, replacing(part, standIns)])) as Value;
}

export const buffersIn = (value: unknown): ArrayBuffer[] => [
  ...new Set(Array.from(partsOf<Values>(value, ArrayBuffer.isView), ({ buffer }) => buffer as ArrayBuffer)),
];

/** Marks every array in a result to move to the other thread instead of being copied. */
export const moved = <Result extends object>(result: Result): Result => transfer(result, buffersIn(result));

const LARGE_BYTES = 1 << 19;
export const largeArraysIn = (value: unknown): Set<Values> =>
  partsOf(
    value,
    (part) => ArrayBuffer.isView(part) && part.constructor.name in TYPES && part.byteLength >= LARGE_BYTES,
  );

export const typeOf = (array: Values) => array.constructor.name as BlobArray['type'];

/** An array of the same type and length, at the start of a buffer. */
export const viewLike = (array: Values, buffer: ArrayBuffer): Values =>
  new TYPES[typeOf(array)](buffer, 0, array.length);

const SLICE = 1 << 19;

async function copyInSlices(array: Values): Promise<Values> {
  const copy = new TYPES[typeOf(array)](array.length);
  for (let at = 0; at < array.length; at += SLICE) {
    copy.set(array.subarray(at, at + SLICE), at);
    await new Promise((resume) => setTimeout(resume));
  }
  return copy;
}

/**
 * Data to post to a worker. Posting a large array itself would copy it in one go, and stall the page, so it is copied
 * in slices, unless it has a spare. A job that may be given spares must call `restored`.
 */
export async function copyToSend<Value extends object>(value: Value, spares?: Spares): Promise<Value> {
  const standIns = new Map<object, Spare>();
  for (const array of largeArraysIn(value)) {
    const spare = spares?.get(array);
    if (ArrayBuffer.isView(spare)) spares?.delete(array);
    standIns.set(array, spare ?? (await copyInSlices(array)));
  }
  return transfer(replacing(value, standIns), buffersIn([...standIns.values()]));
}

/** The same data, with an array again in place of each blob of one. */
export async function restored<Value>(value: Value): Promise<Value> {
  const blobs = [...partsOf<BlobArray>(value, (part) => (part as BlobArray).blob instanceof Blob)];
  const read = async (each: BlobArray) => [each, new TYPES[each.type](await each.blob.arrayBuffer())] as const;
  return blobs.length ? replacing(value, new Map<object, Values>(await Promise.all(blobs.map(read)))) : value;
}

/** A worker holds a lock for as long as it lives, which is the only way for the page to learn that it was killed. */
export const holdLock = (name: string): Promise<void> =>
  new Promise((adapted) => navigator.locks.request(name, () => new Promise(() => adapted())).catch(() => {}));
