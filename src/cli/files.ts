import { readFileSync, statSync } from 'node:fs';
import { checkFileSize } from '../formats/limits.ts';
import type { Model } from '../formats/model.ts';
import { readMesh } from '../formats/read.ts';
import type { WeldMode } from '../formats/soup.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EACCES: 'Permission to read the file was denied.',
};

/** Throws, in plain words, unless the path is a file of a size that can be read. */
export function checkReadable(path: string): void {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new Error('This is a folder. Name a mesh file in it.');
    checkFileSize(stats.size);
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
    throw cause ? new Error(cause) : error;
  }
}

function readBytes(path: string): Uint8Array {
  checkReadable(path);
  const { buffer, byteOffset, length } = readFileSync(path);
  return new Uint8Array(buffer, byteOffset, length);
}

export async function readModel(path: string, weld?: WeldMode): Promise<Model> {
  return readMesh(readBytes(path), { name: path, weld });
}
