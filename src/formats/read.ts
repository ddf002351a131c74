import { checkFileSize, ReadError } from './limits.ts';
import { type Model, modelFromSoup } from './model.ts';
import { readObj } from './obj.ts';
import { readOff } from './off.ts';
import { readPly } from './ply.ts';
import { recognise } from './recognise.ts';
import type { ReadContext, WeldMode } from './soup.ts';
import { readBinaryStl, readTextStl } from './stl.ts';

export interface ReadOptions {
  /** The file's name. Its extension counts only when the content leaves the format open. */
  name?: string;
  weld?: WeldMode;
  progress?: (share: number) => void;
}

/** Reads a mesh file. Rejects with a message that names the cause and the place. */
export async function readMesh(file: Uint8Array, options: ReadOptions = {}): Promise<Model> {
  const { name = '', weld = 'auto', progress = () => {} } = options;
  checkFileSize(file.length);
  const context: ReadContext = { weld, progress };
  const { kind, bytes } = recognise(file, name);
  switch (kind) {
    case 'obj':
      return modelFromSoup(readObj(bytes, context), kind, weld);
    case 'off':
      return modelFromSoup(readOff(bytes, context), kind, weld);
    case 'ply':
      return modelFromSoup(readPly(bytes, context), kind, weld);
    case 'text-stl':
      return modelFromSoup(readTextStl(bytes, context), 'stl', weld);
    case 'binary-stl':
      return modelFromSoup(readBinaryStl(bytes, context), 'stl', weld);
    default:
      throw new ReadError('Meshwalk reads OBJ, OFF, PLY and STL. Export the mesh as one of those.');
  }
}

/** The weld mode that a flag or a link spells, if any. */
export function parseWeld(text: string): WeldMode | undefined {
  if (text === 'auto' || text === 'off' || text === 'exact') return text;
  const distance = text.trim() ? Number(text) : NaN;
  return Number.isFinite(distance) && distance >= 0 ? distance : undefined;
}
