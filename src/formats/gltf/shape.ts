import { labels } from '../../mesh/attributes.ts';
import { joinAttributes, type Piece } from '../../mesh/join-attributes.ts';
import { IntList, identity, inStretches, mapped, PointList } from '../../mesh/lists.ts';
import { PointTable } from '../../mesh/point-table.ts';
import { OWN_POSITION, SECTION } from '../instances.ts';
import { LIMITS, ReadError } from '../limits.ts';
import type { Shape } from '../placing.ts';
import { type ReadContext, tooManyFaces } from '../soup.ts';
import type { Data } from './data.ts';
import { type GltfMesh, itemAt } from './document.ts';
import { attributesOf, contentOf, FAN, posedPositions, TRIANGLES } from './primitive.ts';

/**
 * EXT_mesh_manifold lists the mesh's corners once more, over the same positions, with the copies of a vertex merged.
 * This gives each position the one that stands for it.
 */
async function mergedPositions(
  data: Data,
  { extensions, primitives = [] }: GltfMesh,
): Promise<Int32Array | undefined> {
  const manifold = extensions?.EXT_mesh_manifold?.manifoldPrimitive;
  const position = manifold?.attributes?.POSITION;
  const fits = primitives.every(
    ({ attributes, indices }) => attributes?.POSITION === position && indices !== undefined,
  );
  if (manifold?.indices === undefined || !fits) return undefined;
  const merged = await data.accessor(manifold.indices, 'SCALAR');
  const standsFor = identity((await data.accessor(position, 'VEC3')).length / 3);
  // The primitives' indices are slices of that list, which they follow in the order of their offsets.
  const offsetOf = (index = -1) => itemAt(data.document.accessors, index, 'accessor').byteOffset ?? 0;
  let at = 0;
  for (const { indices = -1 } of primitives.toSorted((a, b) => offsetOf(a.indices) - offsetOf(b.indices)))
    for (const index of await data.accessor(indices, 'SCALAR')) standsFor[index] = merged[at++];
  return at === merged.length && standsFor.every((index) => index >= 0 && index < standsFor.length)
    ? standsFor
    : undefined;
}

/** Gives an id to each position that a corner uses and that has none yet. Those in `known` keep theirs. */
function addUsedPoints(
  p: Float64Array,
  places: Int32Array,
  ids: Int32Array,
  points: PointList,
  known: PointTable | undefined,
  place: string,
): void {
  const used = new Uint8Array(ids.length);
  for (let c = 0; c < places.length; c++) if (places[c] >= 0) used[places[c]] = 1;
  points.reserve(3 * Math.min(ids.length, places.length));
  inStretches(ids.length, (from, to) => {
    for (let v = from; v < to; v++) {
      if (!used[v] || ids[v] >= 0) continue;
      if (!Number.isFinite(p[3 * v] + p[3 * v + 1] + p[3 * v + 2]))
        throw new ReadError(`In ${place}, position ${v} is not a finite number.`);
      ids[v] = known ? known.add(p[3 * v], p[3 * v + 1], p[3 * v + 2]) : points.count;
      if (ids[v] === points.count) points.push(p[3 * v], p[3 * v + 1], p[3 * v + 2]);
    }
  });
}

function addCorners(corners: IntList, places: Int32Array, ids: Int32Array): void {
  corners.reserve(places.length);
  for (let c = 0; c < places.length; c++) corners.push(places[c] < 0 ? -1 : ids[places[c]]);
}

/** A mesh's primitives as one shape, with only the positions that faces use. */
export async function shapeOf(
  data: Data,
  index: number,
  weights: number[],
  context: ReadContext,
  warnings: Set<string>,
): Promise<Shape> {
  const mesh = itemAt(data.document.meshes, index, 'mesh');
  const merged = context.weld === 'off' ? undefined : await mergedPositions(data, mesh);
  const welds = context.weld !== 'off' && !merged;
  let known: PointTable | undefined;
  const [points, corners] = [new PointList(), new IntList()];
  const pieces: Piece[] = [];
  // Primitives that share their positions share their vertices, welded or not.
  const idsByPositions = new Map<unknown, Int32Array>();

  for (const [i, primitive] of (mesh.primitives ?? []).entries()) {
    const place = `primitive ${i} of mesh ${index}`;
    const { mode = TRIANGLES, material = -1 } = primitive;
    if (!Number.isInteger(mode) || mode < 0 || mode > FAN)
      throw new ReadError(`In ${place}, the mode is not one that glTF defines.`);
    if (mode < TRIANGLES || primitive.attributes?.POSITION === undefined) continue;
    const content = await contentOf(data, primitive, place, Boolean(context.attributes), warnings);
    if (corners.length + content.indices.length > 3 * LIMITS.faces) throw tooManyFaces();
    const p = await posedPositions(data, primitive, content, weights);
    const count = p.length / 3;
    const rows = mapped(content.indices, (row) => (row < count ? row : -1));
    const places = merged ? mapped(rows, (row) => merged[row] ?? -1) : rows;
    if (welds) known ??= new PointTable(count + 1);
    const ids = idsByPositions.get(merged ?? p) ?? new Int32Array(count).fill(-1);
    idsByPositions.set(merged ?? p, ids);
    addUsedPoints(p, places, ids, points, known, place);
    addCorners(corners, places, ids);
    if (!context.attributes) continue;

    const faces = rows.length / 3;
    const others = await attributesOf(data, primitive, content, rows, (fault) =>
      warnings.add(`In ${place}, ${fault}`),
    );
    const ofFaces = [labels(SECTION, new Int32Array(faces).fill(i))];
    if (Number.isInteger(material) && Array.isArray(data.document.materials) && data.document.materials[material])
      ofFaces.push(labels('MATERIAL', new Int32Array(faces).fill(material)));
    pieces.push({
      corners: rows.length,
      faces,
      attributes: { ofCorners: [{ name: OWN_POSITION, size: 3, values: p, rows }, ...others], ofFaces },
    });
  }
  return { positions: points.toArray(), corners: corners.toArray(), attributes: joinAttributes(pieces) };
}
