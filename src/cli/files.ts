import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  openSync,
  read,
  readFileSync,
  readSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { promisify } from 'node:util';
import { checkFileSize } from '../formats/limits.ts';
import { refuseByHeader } from '../formats/ply/header.ts';

const READERS = 2;
/** A larger file may be refused by its header, before it fills the memory. */
const WORTH_A_PEEK = 2 ** 27;

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EACCES: 'Permission to read the file was denied.',
};

/** Throws, in plain words, unless the path is a file of a size that can be read. */
export function checkReadable(path: string): void {
  try {
    const stats = statSync(path);
    accessSync(path, constants.R_OK);
    if (stats.isDirectory()) throw new Error('This is a folder. Name a mesh file in it.');
    checkFileSize(stats.size);
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
    throw cause ? new Error(cause) : error;
  }
}

export const cutShort = (at: number): Error =>
  new Error(`The file was cut short at byte ${at} while it was being read.`);

export async function readBytes(path: string): Promise<Uint8Array> {
  checkReadable(path);
  const stats = statSync(path);
  if (!stats.isFile()) return new Uint8Array(readFileSync(path));
  if (stats.size > WORTH_A_PEEK) {
    const head = new Uint8Array(65_536);
    const peeked = openSync(path, 'r');
    readSync(peeked, head);
    closeSync(peeked);
    refuseByHeader(head);
  }
  // Fresh memory is slow to fill, so several threads fill a part each. readFile would take them in turn.
  const bytes = new Uint8Array(stats.size);
  const file = openSync(path, 'r');
  async function fill(from: number, to: number): Promise<void> {
    for (let at = from; at < to; ) {
      const { bytesRead } = await promisify(read)(file, bytes, at, to - at, at);
      if (!bytesRead) throw cutShort(at);
      at += bytesRead;
    }
  }
  const start = (part: number) => Math.floor((part * bytes.length) / READERS);
  const parts = await Promise.allSettled(Array.from({ length: READERS }, (_, i) => fill(start(i), start(i + 1))));
  closeSync(file);
  for (const part of parts) if (part.status === 'rejected') throw part.reason;
  return bytes;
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
