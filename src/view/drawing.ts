// Arrays for the GPU. No three.js here: workers make these.
import type { Model } from '../formats/model.ts';
import type { Inspection } from '../inspect/inspect.ts';
import type { DefectKey } from '../inspect/kinds.ts';
import { type AllSpots, type Spots, spotCount } from '../inspect/locate.ts';
import { emptyBoxes, widenBox } from '../mesh/box-tree.ts';
import { bucket, IntList } from '../mesh/lists.ts';
import { type Bounds, faceVertices, type Mesh, type Point, pointOf } from '../mesh/mesh.ts';
import { headOf } from '../mesh/sides.ts';
import { areaNormal, distance, dot, length, mix, normalize, subtract } from '../mesh/vector.ts';
import type { Amendment, Arrays } from './amendment.ts';
import type { Pen } from './palette.ts';

/** The scene is the mesh moved to the origin and scaled to radius 1, where 32-bit floats serve best. */
export interface Frame {
  centre: Point;
  radius: number;
}

export interface Drawing extends Frame, Arrays {
  /** After local edits: the arrays as they were before those, and how these differ. */
  amended?: { base: Arrays; amendment: Amendment };
  /** In scene units. */
  typicalEdge: number;
  /** Set when the whole mesh lies in one plane. */
  planeNormal?: Point;
  /** Segments, six numbers each. */
  defects: Record<DefectKey, Float32Array>;
}

export function baseOf(drawing: Drawing): Arrays {
  const { positions, triangles, edges } = drawing.amended?.base ?? drawing;
  return { positions, triangles, edges };
}

/** The bare, coarse surface of a mesh that has been read, but not yet inspected. */
export interface Preview
  extends Pick<Drawing, 'positions' | 'triangles' | 'planeNormal'>,
    Pick<Model, 'up' | 'format'> {}

const pen = (colour: DefectKey, width: number, dash?: number): [DefectKey, Pen] => [
  colour,
  { colour, width, dash },
];

/** Width and dash tell the kinds apart where colour cannot. */
export const DEFECT_PENS = new Map([
  pen('invertedShells', 3, 18),
  pen('selfIntersectingFaces', 3),
  pen('boundaryEdges', 4.5),
  pen('holes', 4.5),
  pen('borderEdges', 4.5),
  pen('crackEdges', 4.5, 5),
  pen('seamEdges', 4.5, 9),
  pen('doubleSidedFaces', 2.5, 12),
  pen('innerWallFaces', 3.5, 8),
  pen('loosePieces', 2.5, 7),
  pen('duplicateFaces', 4, 22),
  pen('zeroAreaFaces', 7, 7),
  pen('collapsedFaces', 8, 30),
  pen('invalidFaces', 3, 6),
  pen('misorientedEdges', 6.5, 15),
  pen('nonManifoldEdges', 8),
  pen('isolatedVertices', 8),
  pen('tJunctions', 13),
  pen('nonManifoldVertices', 20),
]);

export const toScene = ({ centre, radius }: Frame, point: Point): Point =>
  point.map((value, axis) => (value - centre[axis]) / radius) as Point;

/** The scene positions of the given vertices, in order. */
export function gatherScene(positions: Float32Array, vertices: ArrayLike<number>): Float32Array {
  const gathered = new Float32Array(3 * vertices.length);
  for (let i = 0; i < vertices.length; i++) {
    for (let axis = 0; axis < 3; axis++) gathered[3 * i + axis] = positions[3 * vertices[i] + axis];
  }
  return gathered;
}

/** Two vertices for each side of the given polygons. */
export function outlineOf(polygons: Iterable<ArrayLike<number>>): Int32Array {
  const ends = new IntList();
  for (const vertices of polygons) {
    for (let i = 0; i < vertices.length; i++) {
      ends.push(vertices[i]);
      ends.push(vertices[(i + 1) % vertices.length]);
    }
  }
  return ends.toArray();
}

export function* facesAmong(mesh: Mesh, faces: Iterable<number>): Generator<Int32Array> {
  for (const face of faces) yield faceVertices(mesh, face);
}

/** These can be most of the mesh, or a speck of it, so each is marked by the edges of its box. */
const BOXED: DefectKey[] = ['invertedShells', 'doubleSidedFaces', 'loosePieces'];

function shellBoxes(mesh: Mesh, spots: Spots, frame: Frame): Float32Array {
  const segments = new Float32Array(72 * spotCount(spots));
  for (let shell = 0, at = 0; shell < spotCount(spots); shell++) {
    const box = emptyBoxes(1);
    for (const face of bucket({ starts: spots.starts, members: spots.items }, shell)) {
      for (let c = mesh.faceStarts[face]; c < mesh.faceStarts[face + 1]; c++)
        widenBox(box, 0, mesh.positions, 3 * mesh.corners[c]);
    }
    const corner = (bits: number) =>
      toScene(frame, [0, 1, 2].map((axis) => box[axis + (bits & (1 << axis) ? 3 : 0)]) as Point);
    for (let bits = 0; bits < 8; bits++) {
      for (const bit of [1, 2, 4])
        if (!(bits & bit)) segments.set([...corner(bits), ...corner(bits | bit)], 6 * at++);
    }
  }
  return segments;
}

export function defectSegments(
  model: Model,
  key: DefectKey,
  spots: Spots,
  scene: Frame & { positions: Float32Array },
): Float32Array {
  if (BOXED.includes(key)) return shellBoxes(model.mesh, spots, scene);
  const ends = {
    edge: () => spots.ends ?? [],
    vertex: () => new Int32Array(2 * spots.items.length).map((_, i) => spots.items[i >> 1]),
    face: () => outlineOf(facesAmong(model.mesh, spots.items)),
    'left out': () =>
      outlineOf((key === 'invalidFaces' ? model.invalid : model.collapsed).faces.map((face) => face.vertices)),
  };
  return gatherScene(scene.positions, ends[spots.element]());
}

function planeNormalOf(mesh: Mesh, { radius }: Frame): Point | undefined {
  const polygons = Array.from(mesh.faceStarts.subarray(1, 50), (_, f) =>
    Array.from(faceVertices(mesh, f), (v) => pointOf(mesh, v)),
  );
  const polygon = polygons.find((points) => length(areaNormal(points)) > 0);
  if (!polygon) return undefined;
  const normal = normalize(areaNormal(polygon));
  const flat = mesh.corners.every(
    (v) => Math.abs(dot(subtract(pointOf(mesh, v), polygon[0]), normal)) < 1e-4 * radius,
  );
  return flat ? normal : undefined;
}

export function placeInScene(mesh: Mesh, { min, max }: Bounds, kept?: Frame) {
  const frame = kept ?? { centre: mix(min, max, 0.5), radius: distance(min, max) / 2 || 1 };
  const { centre, radius } = frame;
  const positions = new Float32Array(mesh.positions.length);
  for (let i = 0; i < positions.length; i++) positions[i] = (mesh.positions[i] - centre[i % 3]) / radius;
  return { centre, radius, positions, planeNormal: planeNormalOf(mesh, frame) };
}

export function prepareDrawing(
  model: Model,
  { report, sided, triangles }: Inspection,
  spots: AllSpots,
  kept?: Frame,
): Drawing {
  const { mesh } = model;
  const scene = placeInScene(mesh, report.bounds, kept);

  const edges = new Int32Array(2 * report.counts.edges);
  for (let side = 0, at = 0; side < mesh.corners.length; side++) {
    if (sided.radial[side] > side) continue;
    edges[at++] = mesh.corners[side];
    edges[at++] = headOf(sided, side);
  }
  const lengths: number[] = [];
  for (let at = 0; at < edges.length; at += 2 * Math.ceil(edges.length / 4001)) {
    lengths.push(distance(pointOf(mesh, edges[at]), pointOf(mesh, edges[at + 1])) / scene.radius);
  }
  return {
    ...scene,
    triangles,
    edges,
    typicalEdge: lengths.sort((a, b) => a - b)[lengths.length >> 1] || 1e-3,
    defects: Object.fromEntries(
      [...DEFECT_PENS.keys()].map((key) => [key, defectSegments(model, key, spots[key], scene)]),
    ) as Drawing['defects'],
  };
}

/** A colour for each triangle needs each triangle's own corners. */
export interface Tint {
  positions: Float32Array;
  colours: Uint8Array;
}

/** Hues a golden angle apart, so that groups with nearby numbers differ most. */
export function groupColour(group: number): number[] {
  const hue = group * 2.399963;
  return [0, 1, 2].map((channel) => 190 + 62 * Math.cos(hue - (2 * Math.PI * channel) / 3) - 22 * (group % 3));
}

export function tintTriangles(
  { positions, triangles }: Pick<Drawing, 'positions' | 'triangles'>,
  colourAt: (corner: number) => ArrayLike<number>,
): Tint {
  const colours = new Uint8Array(3 * triangles.length);
  for (let corner = 0; corner < triangles.length; corner++) colours.set(colourAt(corner), 3 * corner);
  return { positions: gatherScene(positions, triangles), colours };
}
