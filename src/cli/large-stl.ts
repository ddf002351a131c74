import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { type Model, modelFromSoup } from '../formats/model.ts';
import { kindByStart } from '../formats/recognise.ts';
import type { WeldMode } from '../formats/soup.ts';
import { readStlInPieces } from '../formats/stl.ts';
import { checkReadable, cutShort } from './files.ts';

const LARGE_BYTES = 2 ** 20;
const HEAD_BYTES = 1024;

/**
 * Reads a large binary STL through one small buffer. It is twice the size of its mesh, and filling that much memory
 * takes nearly as long as reading it. Gives nothing for any other file, or for an STL whose length is not the standard's.
 */
export function readLargeStl(path: string, weld: WeldMode = 'auto'): Model | undefined {
  checkReadable(path);
  const stats = statSync(path);
  if (!stats.isFile() || stats.size < LARGE_BYTES) return undefined;
  const file = openSync(path, 'r');
  let buffer = new Uint8Array();
  function pieceAt(start: number, length: number): Uint8Array {
    if (length > buffer.length) buffer = new Uint8Array(length);
    for (let at = 0, got = 0; at < length; at += got) {
      got = readSync(file, buffer, at, length - at, start + at);
      if (!got) throw cutShort(start + at);
    }
    return buffer.subarray(0, length);
  }
  try {
    if (kindByStart(pieceAt(0, HEAD_BYTES), stats.size) !== 'binary-stl') return undefined;
    return modelFromSoup(readStlInPieces(pieceAt, { weld, progress() {} }), 'stl', weld);
  } finally {
    closeSync(file);
  }
}
