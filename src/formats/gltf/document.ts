// The parts of a glTF 2.0 document that bear on geometry, and the GLB wrapper around one.
import { checkClaim } from '../binary.ts';
import { viewOf } from '../encoding.ts';
import { ReadError, truncated } from '../limits.ts';

interface Extensible {
  name?: string;
  // biome-ignore lint/suspicious/noExplicitAny: each extension has its own shape, checked where it is read
  extensions?: Record<string, any>;
}
export interface Range {
  bufferView?: number;
  byteOffset?: number;
}
export interface Accessor extends Extensible, Range {
  componentType: number;
  normalized?: boolean;
  count: number;
  type: string;
  sparse?: { count: number; indices: Range & { componentType: number }; values: Range };
}
export interface BufferView extends Extensible {
  buffer: number;
  byteOffset?: number;
  byteLength: number;
  byteStride?: number;
}
export interface Primitive extends Extensible {
  attributes?: Record<string, number>;
  indices?: number;
  mode?: number;
  targets?: unknown[];
}
export interface Node extends Extensible {
  mesh?: number;
  children?: number[];
  matrix?: number[];
  translation?: number[];
  rotation?: number[];
  scale?: number[];
}
export interface Document {
  asset?: { version?: string };
  scene?: number;
  scenes?: { nodes?: number[] }[];
  nodes?: Node[];
  meshes?: (Extensible & { primitives?: Primitive[] })[];
  accessors?: Accessor[];
  bufferViews?: BufferView[];
  buffers?: (Extensible & { uri?: string; byteLength: number })[];
  materials?: unknown[];
  animations?: unknown[];
  skins?: unknown[];
  extensionsRequired?: string[];
}

export const GLB = { magic: 0x46546c67, json: 0x4e4f534a, binary: 0x004e4942 };

const versionOne = () =>
  new ReadError('This is glTF 1.0, which Meshwalk does not read. Export or convert it as glTF 2.0.');

export function itemAt<Item>(items: Item[] | undefined, index: unknown, what: string): Item {
  const item = Array.isArray(items) && Number.isInteger(index) ? items[index as number] : undefined;
  if (item && typeof item === 'object') return item;
  throw new ReadError(`The file names ${what} ${String(index).slice(0, 20)}, which it does not have.`);
}

export function whole(value: unknown, what: string): number {
  if (Number.isSafeInteger(value) && (value as number) >= 0) return value as number;
  throw new ReadError(`In the file, ${what} is not a whole number.`);
}

export function parseDocument(bytes: Uint8Array): Document {
  const text = new TextDecoder().decode(bytes).replaceAll('\0', ' ').replaceAll('\x1a', ' ').trimEnd();
  let document: Document;
  try {
    document = JSON.parse(text);
  } catch (error) {
    const at = Number(/position (\d+)/.exec((error as Error).message)?.[1] ?? NaN);
    if (at >= text.length || !text.endsWith('}')) throw truncated(`its JSON breaks off at byte ${bytes.length}`);
    const place = at >= 0 ? ` on line ${text.slice(0, at).split('\n').length}` : '';
    throw new ReadError(`The JSON is damaged${place}: ${(error as Error).message.slice(0, 120)}.`);
  }
  if (!document?.asset && !document?.meshes)
    throw new ReadError('This is JSON, but not glTF. If it was a download, it may be a server’s error message.');
  if (/^[01]\b/.test(String(document.asset?.version)) || (document.meshes && !Array.isArray(document.meshes)))
    throw versionOne();
  return document;
}

export function unwrapGlb(bytes: Uint8Array): { document: Document; binary?: Uint8Array } {
  if (bytes.length < 20) throw truncated(`it ends at byte ${bytes.length}, inside the GLB header`);
  const view = viewOf(bytes);
  if (view.getUint32(4, true) < 2) throw versionOne();
  const length = view.getUint32(8, true);
  checkClaim(length, 'bytes', length, bytes, 0);
  const chunks = new Map<number, Uint8Array>();
  for (let at = 12; at + 8 <= length && !chunks.has(GLB.binary); ) {
    const [size, type] = [view.getUint32(at, true), view.getUint32(at + 4, true)];
    checkClaim(size, `bytes at byte ${at}`, size, bytes, at + 8);
    chunks.set(type, bytes.subarray(at + 8, at + 8 + size));
    at += 8 + size;
  }
  const json = chunks.get(GLB.json);
  if (!json) throw new ReadError('At byte 12, the GLB’s JSON chunk is missing.');
  return { document: parseDocument(json), binary: chunks.get(GLB.binary) };
}
