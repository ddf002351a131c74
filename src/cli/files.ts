import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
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

export function readBytes(path: string): Uint8Array {
  checkReadable(path);
  const { buffer, byteOffset, length } = readFileSync(path);
  return new Uint8Array(buffer, byteOffset, length);
}

/** Naming a file gives its folder and those below it, and nothing else: not by "..", and not through a link. */
export const siblingsOf = (file: string) => async (path: string) => {
  const folder = realpathSync(dirname(file));
  const inside = (target: string) =>
    relative(folder, target).split(sep)[0] !== '..' && !isAbsolute(relative(folder, target));
  const wanted = resolve(folder, path);
  if (!inside(wanted) || !existsSync(wanted)) return undefined;
  const real = realpathSync(wanted);
  return inside(real) && statSync(real).isFile() ? readBytes(real) : undefined;
};

export async function readModel(path: string, weld?: WeldMode): Promise<Model> {
  return readMesh(readBytes(path), { name: path, weld, sibling: siblingsOf(path) });
}
