import { counted } from '../mesh/words.ts';
import { candidatesIn, type Entry, siblingIn } from './bundle.ts';
import { checkFileSize, LIMITS, ReadError } from './limits.ts';
import { type Model, modelFromSoup } from './model.ts';
import { readObjWithMaterials } from './obj/read.ts';
import { readOff } from './off.ts';
import { extensionOf } from './paths.ts';
import { inOnePiece, type Pieces, wholeLines } from './pieces.ts';
import { readPlyWithTextures } from './ply/read.ts';
import { HEAD_BYTES, kindByStart, recognise, startsAsObj } from './recognise.ts';
import type { ReadContext, WeldMode } from './soup.ts';
import { readBinaryStl, readStlInPieces, readTextStl } from './stl.ts';
import { isTar, openTar } from './tar.ts';

export interface ReadOptions {
  /** The file's name. Its extension counts only when the content leaves the format open. */
  name?: string;
  weld?: WeldMode;
  /** Also reads UVs, normals, colours, materials and the rest, so that repairs and exports keep them. */
  attributes?: boolean;
  /** In an archive of several meshes, the path of the one to read. The first, unless given. */
  entry?: string;
  /** Gives a file that the mesh's file refers to, by its path from that file's folder. Without this, none is read. */
  sibling?: ReadContext['sibling'];
  progress?: ReadContext['progress'];
}

const PLAIN_READERS = {
  obj: [(bytes: Uint8Array, context: ReadContext) => readObjWithMaterials(inOnePiece(bytes), context), 'obj'],
  off: [readOff, 'off'],
  ply: [readPlyWithTextures, 'ply'],
  'text-stl': [readTextStl, 'stl'],
  'binary-stl': [readBinaryStl, 'stl'],
} as const;

function deeper(depth: number): number {
  if (depth < LIMITS.archiveNesting) return depth + 1;
  throw new ReadError(`Archives are nested deeper than the limit of ${LIMITS.archiveNesting}.`);
}

const contextOf = ({ weld = 'auto', attributes, sibling, progress = () => {} }: ReadOptions): ReadContext => ({
  weld,
  attributes,
  sibling,
  progress,
});

/** The heavier readers load only when a file needs them. */
async function readFile(file: Uint8Array, options: ReadOptions, depth: number): Promise<Model> {
  const { name = '', weld = 'auto' } = options;
  checkFileSize(file.length);
  const context = contextOf(options);
  const { kind, bytes } = recognise(file, name);
  if (kind === 'gltf' || kind === 'glb') {
    return modelFromSoup(
      await (await import('./gltf/read.ts')).readGltf(bytes, kind === 'glb', context),
      kind,
      weld,
    );
  }
  if (kind === 'fbx')
    return modelFromSoup(await (await import('./fbx/read.ts')).readFbx(bytes, context), kind, weld);
  if (kind === 'drc')
    return modelFromSoup(await (await import('./draco/read.ts')).readDraco(bytes, context), kind, weld);
  if (kind !== 'zip' && kind !== 'gzip' && kind !== 'tar')
    return modelFromSoup(await PLAIN_READERS[kind][0](bytes, context), PLAIN_READERS[kind][1], weld);

  if (kind === 'tar') return readBundle(openTar(bytes), options, deeper(depth));
  if (kind === 'gzip') {
    const inside = deeper(depth);
    const { content, warnings } = (await import('./gzip.ts')).gunzip(bytes, name);
    // A packed tar is one archive, not two.
    const model = isTar(content)
      ? await readBundle(openTar(content), options, inside)
      : await readFile(content, { ...options, name: name.replace(/\.gz$/i, '') }, inside);
    return { ...model, warnings: [...warnings, ...model.warnings] };
  }
  const entries = (await import('./archive.ts')).openZip(bytes);
  const isPackage =
    entries.some(
      ({ path }) => /^3d\/.*\.model$/i.test(path) || (extensionOf(path) === 'model' && !path.includes('/')),
    ) ||
    (extensionOf(name) === '3mf' && entries.some(({ path }) => path === '_rels/.rels'));
  if (!isPackage) return readBundle(entries, options, deeper(depth));
  return modelFromSoup(await (await import('./3mf/read.ts')).read3mf(entries, context), '3mf', weld);
}

/** Reads a file that its start shows to be an OBJ, or a binary STL of the standard's length. Gives nothing for any other. */
export async function readInPieces(file: Pieces, options: ReadOptions): Promise<Model | undefined> {
  const context = contextOf(options);
  const head = file.at(0, HEAD_BYTES);
  const kind = kindByStart(head, file.length);
  if (kind === 'binary-stl') return modelFromSoup(readStlInPieces(file.at, context), 'stl', context.weld);
  if (kind || !startsAsObj(head.subarray(0, wholeLines(head)))) return undefined;
  return modelFromSoup(await readObjWithMaterials(file, context), 'obj', context.weld);
}

/** Reads one mesh from among files that were given together. Its references reach only the others. */
export async function readBundle(entries: Entry[], options: ReadOptions, depth = 0): Promise<Model> {
  const candidates = candidatesIn(entries);
  const chosen = candidates.find(({ path }) => path === options.entry) ?? candidates[0];
  const sibling = async (relative: string) =>
    siblingIn(entries, chosen.path, relative)?.read() ?? (depth ? undefined : options.sibling?.(relative));
  const model = await readFile(await chosen.read(), { ...options, name: chosen.path, sibling }, depth).catch(
    (error) => {
      throw error instanceof ReadError && (depth || entries.length > 1)
        ? new ReadError(`In “${chosen.path}”: ${error.message}`)
        : error;
    },
  );
  if (candidates.length === 1) return model;
  const warning = `Of ${counted(candidates.length, 'mesh', 'meshes')} given together, “${chosen.path}” was read.`;
  return {
    ...model,
    entry: chosen.path,
    entries: candidates.map(({ path }) => path),
    warnings: [warning, ...model.warnings],
  };
}

/** Reads a mesh file. Rejects with a message that names the cause and the place. */
export const readMesh = (file: Uint8Array, options: ReadOptions = {}): Promise<Model> => readFile(file, options, 0);
