import { grouped } from '../../mesh/words.ts';
import { BinaryReader, SCALAR_BYTES, type Scalar } from '../binary.ts';
import { bytesFromBase64 } from '../encoding.ts';
import { LIMITS, ReadError, truncated } from '../limits.ts';
import { relativePath } from '../paths.ts';
import type { ReadContext } from '../soup.ts';
import { type Accessor, type Document, itemAt, type Range, whole } from './document.ts';

/** Each type with the value that stands for 1 when it is normalised. */
const COMPONENTS: Record<number, [Scalar, number]> = {
  5120: ['i8', 127],
  5121: ['u8', 255],
  5122: ['i16', 32767],
  5123: ['u16', 65535],
  5125: ['u32', 4294967295],
  5126: ['f32', 1],
};
export const WIDTHS: Record<string, number> = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4 };

export const elementBytes = ({ type, componentType }: Accessor): number =>
  (type === 'MAT4' ? 16 : WIDTHS[type]) * SCALAR_BYTES[COMPONENTS[componentType]?.[0]];

function remembered<Value>(make: (index: number) => Promise<Value>): (index: number) => Promise<Value> {
  const made = new Map<number, Promise<Value>>();
  return (index) => made.get(index) ?? (made.set(index, make(index)).get(index) as Promise<Value>);
}

/** A document's binary data. Nothing is fetched until it is asked for, so a missing texture harms nothing. */
export class Data {
  private unpacked = 0;

  constructor(
    readonly document: Document,
    private readonly binary: Uint8Array | undefined,
    private readonly sibling: ReadContext['sibling'],
  ) {}

  /** Counts what compression or repetition expands to, before it is allocated. */
  spend(bytes: number, place: string): void {
    this.unpacked += bytes;
    if (this.unpacked > LIMITS.unpackedBytes)
      throw new ReadError(
        `At ${place}, the data unpacks to more than the limit of ${grouped(LIMITS.unpackedBytes / 2 ** 20)} MiB.`,
      );
  }

  private async fetch(uri: string, place: string): Promise<Uint8Array | undefined> {
    return /^data:/i.test(uri)
      ? bytesFromBase64(uri.slice(uri.indexOf(',') + 1), place)
      : this.sibling?.(relativePath(uri));
  }

  /** The bytes of an image's file, if it was given. */
  picture = remembered(async (index) => {
    const { uri, bufferView } = itemAt(this.document.images, index, 'image');
    return typeof uri === 'string' ? this.fetch(uri, `image ${index}`) : this.view(bufferView as number);
  });

  private buffer = remembered(async (index) => {
    const { uri } = itemAt(this.document.buffers, index, 'buffer');
    if (typeof uri !== 'string') {
      if (this.binary && index === 0) return this.binary;
      throw truncated(`buffer ${index} has no data`);
    }
    const bytes = await this.fetch(uri, `buffer ${index}`);
    if (bytes) return bytes;
    throw new ReadError(
      `The geometry is in “${relativePath(uri).slice(0, 200)}”, which is missing or outside what you gave. Open the two files together, or their folder.`,
    );
  });

  private async slice(
    range: { buffer: number; byteOffset?: number; byteLength: number },
    place: string,
  ): Promise<Uint8Array> {
    const bytes = await this.buffer(range.buffer);
    const start = whole(range.byteOffset ?? 0, `the offset of ${place}`);
    const end = start + whole(range.byteLength, `the length of ${place}`);
    if (end > bytes.length)
      throw truncated(`${place} runs to byte ${end}, but buffer ${range.buffer} ends at byte ${bytes.length}`);
    return bytes.subarray(start, end);
  }

  view = remembered(async (index) => {
    const view = itemAt(this.document.bufferViews, index, 'buffer view');
    const place = `buffer view ${index}`;
    const packed = view.extensions?.EXT_meshopt_compression ?? view.extensions?.KHR_meshopt_compression;
    if (!packed) return this.slice(view, place);
    const source = await this.slice(packed, place);
    const length =
      whole(packed.count, `the count of ${place}`) * whole(packed.byteStride, `the stride of ${place}`);
    this.spend(length, place);
    const { MeshoptDecoder } = await import('meshoptimizer/decoder');
    await MeshoptDecoder.ready;
    const target = new Uint8Array(length);
    try {
      MeshoptDecoder.decodeGltfBuffer(target, packed.count, packed.byteStride, source, packed.mode, packed.filter);
    } catch {
      throw new ReadError(`The meshopt data of ${place} is damaged.`);
    }
    return target;
  });

  private async numbers(
    range: Range,
    componentType: number,
    count: number,
    width: number,
    place: string,
  ): Promise<Float64Array> {
    const [type] = COMPONENTS[componentType] ?? [];
    if (!type) throw new ReadError(`In ${place}, the component type is not one that glTF defines.`);
    const bytes = await this.view(range.bufferView as number);
    const size = width * SCALAR_BYTES[type];
    const stride = Math.max(
      size,
      whole(this.document.bufferViews?.[range.bufferView as number].byteStride ?? 0, `the stride of ${place}`),
    );
    const start = whole(range.byteOffset ?? 0, `the offset of ${place}`);
    if (count && start + stride * (count - 1) + size > bytes.length) {
      throw truncated(`${place} promises ${grouped(count)} items, but its view ends at byte ${bytes.length}`);
    }
    this.spend(count * size, place);
    return readRows(bytes.subarray(start), type, count, width, stride);
  }

  private values = remembered(async (index) => {
    const accessor = itemAt(this.document.accessors, index, 'accessor');
    const { componentType, sparse } = accessor;
    const [place, width] = [`accessor ${index}`, WIDTHS[accessor.type]];
    const count = whole(accessor.count, `the count of ${place}`);
    // With no view it is all zeros, and nothing in the file vouches for its count.
    if (accessor.bufferView === undefined) this.spend(32 * count * width, place);
    const values =
      accessor.bufferView === undefined
        ? new Float64Array(count * width)
        : await this.numbers(accessor, componentType, count, width, place);
    if (sparse) {
      const changes = whole(sparse.count, `the sparse count of ${place}`);
      const at = await this.numbers(sparse.indices, sparse.indices.componentType, changes, 1, place);
      const replacements = await this.numbers(sparse.values, componentType, changes, width, place);
      at.forEach((item, i) => {
        if (!(item >= 0 && item < count))
          throw new ReadError(`In ${place}, a sparse index lies outside the accessor.`);
        values.set(replacements.subarray(width * i, width * (i + 1)), width * item);
      });
    }
    return accessor.normalized ? normalise(values, componentType) : values;
  });

  /** Without a type, any scalar or vector will do. */
  async accessor(index: number, type?: keyof typeof WIDTHS): Promise<Float64Array> {
    const found = itemAt(this.document.accessors, index, 'accessor').type;
    if (type ? found !== type : !Object.hasOwn(WIDTHS, found))
      throw new ReadError(`Accessor ${index} should be of type ${type ?? 'SCALAR or a vector'}.`);
    return this.values(index);
  }
}

const COMMON_TYPES = { f32: Float32Array, u32: Uint32Array, u16: Uint16Array };

function readRows(bytes: Uint8Array, type: Scalar, count: number, width: number, stride: number): Float64Array {
  const size = SCALAR_BYTES[type];
  if (type in COMMON_TYPES && stride === width * size && bytes.byteOffset % size === 0) {
    const Type = COMMON_TYPES[type as keyof typeof COMMON_TYPES];
    return new Float64Array(new Type(bytes.buffer as ArrayBuffer, bytes.byteOffset, count * width));
  }
  const values = new Float64Array(count * width);
  const reader = new BinaryReader(bytes, 0, true);
  for (let i = 0; i < count; i++) {
    reader.at = i * stride;
    for (let part = 0; part < width; part++) values[width * i + part] = reader.read(type);
  }
  return values;
}

export function normalise(values: Float64Array, componentType: number): Float64Array {
  const [type, one] = COMPONENTS[componentType] ?? ['f32', 1];
  return type === 'f32' ? values : values.map((value) => Math.max(-1, value / one));
}
