// What the mesh worker does only for a large mesh.
import type { Model } from '../../formats/model.ts';
import { sumOf } from '../../mesh/lists.ts';
import { boundsOf } from '../../mesh/mesh.ts';
import { triangulate } from '../../mesh/triangulate.ts';
import type { Packed } from '../../structures/build.ts';
import { coarsened } from '../../view/coarse.ts';
import { baseOf, type Drawing, type Preview, placeInScene } from '../../view/drawing.ts';
import { type BlobArray, buffersIn, largeArraysIn, type Spare, typeOf, type Values, viewLike } from './transfer.ts';

/** Its arrays are its own, so they can move to the page while the worker goes on with the mesh. */
export function previewOf({ mesh, up, format }: Model): Preview {
  const { positions, planeNormal } = placeInScene(mesh, boundsOf(mesh));
  return { ...coarsened({ positions, triangles: triangulate(mesh) }), planeNormal, up, format };
}

interface Result {
  described: { model: Model; drawing: Drawing };
  packed: Packed;
}

/** Beyond this, memory is dearer than the page's time. */
const MOST_SPARE_BYTES = 400 * 2 ** 20;

async function inBlob(array: Values): Promise<BlobArray> {
  const blob = new Blob([array as BlobPart]);
  // A blob that found no room fails only when it is read.
  await blob.slice(-1).arrayBuffer();
  return { blob, type: typeOf(array) };
}

/** Fresh memory takes longer to touch than to copy into, so a copy goes into one of the `used` buffers if it fits. */
function copyOf(array: Values, used: ArrayBuffer[]): Values {
  const roomy = Math.ceil(1.01 * array.byteLength);
  const found = used.findIndex(({ byteLength }) => byteLength >= array.byteLength && byteLength < 1.1 * roomy);
  const copy = viewLike(array, found < 0 ? new ArrayBuffer(roomy) : used.splice(found, 1)[0]);
  copy.set(array);
  return copy;
}

/**
 * A spare of each large array that later jobs are given. None if the browser has no room for them.
 * `done` is data that this worker no longer needs, except for what the result shares with it.
 */
export async function sparesFor(result: Result, done?: object): Promise<[Values, Spare][]> {
  const { model, drawing } = result.described;
  const { mesh, parts, attributes, faceLines, vertexLines } = model;
  // The mesh and its picture go to several jobs, or to storage. The rest goes only to the next edit.
  const base = drawing.amended ? undefined : baseOf(drawing);
  const reused = largeArraysIn([
    mesh,
    parts,
    attributes?.ofCorners,
    attributes?.ofFaces,
    base?.positions,
    base?.triangles,
  ]);
  const all = largeArraysIn([[...reused], result.packed, faceLines, vertexLines, base]);
  if (sumOf(all, ({ byteLength }) => byteLength) > MOST_SPARE_BYTES) return [];
  const needed = new Set(buffersIn(result));
  const free = buffersIn(done).filter((buffer) => !needed.has(buffer));
  const withSpare = async (array: Values): Promise<[Values, Spare]> => [
    array,
    reused.has(array) ? await inBlob(array) : copyOf(array, free),
  ];
  return Promise.all(Array.from(all, withSpare)).catch(() => []);
}
