import { closeSync, openSync, readSync, statSync } from 'node:fs';
import type { Model } from '../formats/model.ts';
import { type ReadOptions, readInPieces, readMesh } from '../formats/read.ts';
import { checkReadable, cutShort, readBytes, siblingsOf } from './files.ts';

/** Small enough to stay in the processor's cache. */
const PIECE_BYTES = 2 ** 18;
const LARGE_BYTES = 2 ** 20;

/** Reads a large OBJ or binary STL through one small buffer. Gives nothing for any other file. */
export async function readLargeFile(path: string, options: ReadOptions): Promise<Model | undefined> {
  checkReadable(path);
  const stats = statSync(path);
  if (!stats.isFile() || stats.size < LARGE_BYTES) return undefined;
  const file = openSync(path, 'r');
  let buffer = new Uint8Array();
  function pieceAt(start: number, wanted: number): Uint8Array {
    const length = Math.min(wanted, stats.size - start);
    if (length > buffer.length) buffer = new Uint8Array(length);
    for (let at = 0, got = 0; at < length; at += got) {
      got = readSync(file, buffer, at, length - at, start + at);
      if (!got) throw cutShort(start + at);
    }
    return buffer.subarray(0, length);
  }
  try {
    return await readInPieces({ length: stats.size, at: pieceAt, size: PIECE_BYTES }, options);
  } finally {
    closeSync(file);
  }
}

/** Reads any mesh file, in pieces where it can. */
export async function readModel(path: string, attributes: boolean): Promise<Model> {
  const options = { name: path, attributes, sibling: siblingsOf(path) };
  return (await readLargeFile(path, options)) ?? readMesh(await readBytes(path), options);
}
