// Stretches of surface that are stored more than once, whether or not they share vertices or diagonals.
import { emptyBoxes, widenBox } from '../../mesh/box-tree.ts';
import { addTo, groupsOf, lookUp, sumOf } from '../../mesh/lists.ts';
import { faceCount, facePoints, faceVertices, type Point, pointOf } from '../../mesh/mesh.ts';
import { headOf, linkSides, type SidedMesh, sidesOfEdge } from '../../mesh/sides.ts';
import { UnionFind } from '../../mesh/union-find.ts';
import { areaNormal, dot, dotFrom, length, subtract } from '../../mesh/vector.ts';
import type { Survey } from '../survey.ts';
import { firstAtSamePlace } from './places.ts';
import { FLAT_ANGLE, wingOf } from './wings.ts';

/** The boxes of layers agree to within this share of their diagonal. */
const SAME_PLACE = 0.01;

export interface Layer {
  faces: number[];
  /** 1 if it faces the same way as the first layer of its stack, and −1 if the other way. */
  sign: number;
}

/** Layers that lie on one another. The one to keep comes first. */
export type Stack = Layer[];

interface Patch {
  faces: number[];
  /** The sides along its outline. */
  sides: number[];
}

function isFolded(mesh: SidedMesh, side: number, other: number): boolean {
  const { faceOf, faceStarts, corners, positions: p } = mesh;
  // Nearly all edges are ruled out by one vertex of each face, which is much quicker than their normals.
  const [f, g] = [faceOf[side], faceOf[other]];
  if (faceStarts[f + 1] - faceStarts[f] === 3 && faceStarts[g + 1] - faceStarts[g] === 3) {
    const [a, b] = [3 * corners[side], 3 * headOf(mesh, side)];
    const c = 3 * (corners[faceStarts[f]] + corners[faceStarts[f] + 1] + corners[faceStarts[f] + 2]) - a - b;
    const d = 3 * (corners[faceStarts[g]] + corners[faceStarts[g] + 1] + corners[faceStarts[g] + 2]) - a - b;
    if (c === d) return true;
    if (dotFrom(p, a, c, d) * dotFrom(p, a, b, b) <= dotFrom(p, a, b, c) * dotFrom(p, a, b, d)) return false;
  }
  return dot(wingOf(mesh, side), wingOf(mesh, other)) > Math.cos(FLAT_ANGLE);
}

/** The regions between the edges at which the surface ends, branches or folds flat onto itself. */
function findPatches(mesh: SidedMesh): Patch[] {
  const { radial, faceOf } = mesh;
  const joined = new UnionFind(faceCount(mesh));
  const outlines: number[] = [];
  for (let side = 0; side < radial.length; side++) {
    const other = radial[side];
    if (other === side || radial[other] !== side) outlines.push(side);
    else if (other < side && isFolded(mesh, side, other)) outlines.push(other, side);
    else if (other < side) joined.join(faceOf[side], faceOf[other]);
  }
  const patches = new Map<number, Patch>();
  for (const sides of groupsOf(outlines, (side) => joined.find(faceOf[side])))
    if (sides.every((side) => radial[side] !== side))
      patches.set(joined.find(faceOf[sides[0]]), { faces: [], sides });
  if (patches.size)
    for (let face = 0; face < faceCount(mesh); face++) patches.get(joined.find(face))?.faces.push(face);
  return [...patches.values()];
}

/** A patch's area, its box, and the volume of the cone from `apex` to it. */
function shapeOf(mesh: SidedMesh, { faces }: Patch, apex: Point) {
  let [area, volume] = [0, 0];
  const box = emptyBoxes(1);
  for (const face of faces) {
    const points = facePoints(mesh, face);
    const normal = areaNormal(points);
    area += length(normal) / 2;
    volume += dot(subtract(points[0], apex), normal) / 6;
    for (const vertex of faceVertices(mesh, face)) widenBox(box, 0, mesh.positions, 3 * vertex);
  }
  return { area, volume, box };
}

/** Two like solids that touch along an edge have one outline, area and volume, and yet neither lies on the other. */
function inOnePlace(box: Float64Array, other: Float64Array): boolean {
  const slack = SAME_PLACE * Math.hypot(box[3] - box[0], box[4] - box[1], box[5] - box[2]);
  return other.every((value, k) => Math.abs(value - box[k]) <= slack);
}

/** Patches with one outline are layers if there is next to no room between them. */
function stackUp(mesh: SidedMesh, patches: Patch[], edgeOf: (side: number) => number): Stack[] {
  const [start] = patches[0].sides;
  const apex = pointOf(mesh, mesh.corners[start]);
  // A bent quad has room between its two ways of being split, and is one face all the same.
  const quad = patches[0].sides.length === 4 && patches.every(({ faces }) => faces.length <= 2);
  const branching = patches[0].sides.every((side) => sidesOfEdge(mesh, side).length > 3);
  const stacks: { layers: Stack; area: number; volume: number; box: Float64Array; sign: number }[] = [];
  for (const patch of patches) {
    const side = patch.sides.find((each) => edgeOf(each) === edgeOf(start)) ?? start;
    const sign = mesh.corners[side] === mesh.corners[start] ? 1 : -1;
    const { area, volume, box } = shapeOf(mesh, patch, apex);
    const slack = quad && branching ? 0.05 : FLAT_ANGLE;
    const under = stacks.find(
      (stack) =>
        Math.abs(stack.area - area) <= slack * area &&
        Math.abs(stack.volume - sign * volume) <= slack * area ** 1.5 &&
        inOnePlace(stack.box, box),
    );
    const same =
      under ?? (patch.faces.length === 1 ? stacks.find(({ layers }) => layers[0].faces.length === 1) : undefined);
    if (same) same.layers.push({ faces: patch.faces, sign: sign * same.sign });
    else stacks.push({ layers: [{ faces: patch.faces, sign: 1 }], area, volume: sign * volume, box, sign });
  }
  return stacks.map(({ layers }) => layers).filter((layers) => layers.length > 1);
}

/** Two sound solids that touch face to face are left alone. A solid counts only if all of it lies on one other. */
function withoutTouchingSolids({ mesh, edges, components }: Survey, stacks: Stack[]): Stack[] {
  const pieceOf = ({ faces }: Layer) => components.ofFace[faces[0]];
  const unsound = new Set(
    [...edges.boundary, ...edges.nonManifold].map((side) => components.ofFace[mesh.faceOf[side]]),
  );
  const sizes = new Int32Array(components.count);
  for (const piece of components.ofFace) sizes[piece]++;
  const covered = new Map<string, number>();
  for (const stack of stacks) {
    for (const layer of stack) {
      const key = [pieceOf(layer), pieceOf(stack[0])].join();
      covered.set(key, (covered.get(key) ?? 0) + layer.faces.length);
    }
  }
  const isCopy = (layer: Layer, of: Layer) =>
    pieceOf(layer) === pieceOf(of) || covered.get([pieceOf(layer), pieceOf(of)].join()) === sizes[pieceOf(layer)];
  return stacks
    .map((stack) =>
      stack.filter(
        (layer) => isCopy(layer, stack[0]) || (unsound.has(pieceOf(layer)) && unsound.has(pieceOf(stack[0]))),
      ),
    )
    .filter((stack) => stack.length > 1);
}

export function findStacks(surveyed: Survey): Stack[] {
  const { edges, components, measures, open } = surveyed;
  const flat = measures.volumes.some(
    (volume, i) => !open[i] && Math.abs(volume) <= FLAT_ANGLE * measures.areas[i] ** 1.5,
  );
  const suspect = edges.nonManifold.length > 0 || flat;
  if (!suspect && components.count < 2) return [];
  const place = firstAtSamePlace(surveyed);
  const doubled = place.some((first, v) => first !== v);
  if (!suspect && !doubled) return [];
  const mesh = doubled
    ? linkSides({ ...surveyed.mesh, corners: lookUp(place, surveyed.mesh.corners) })
    : surveyed.mesh;

  const edgeNumbers = new Map<number, number>();
  const edgeOf = (side: number) => {
    if (!edgeNumbers.has(side)) for (const each of sidesOfEdge(mesh, side)) edgeNumbers.set(each, side);
    return edgeNumbers.get(side) as number;
  };
  const sizeOf = (piece: number) => measures.areas[piece] * (1 + 1e-9 * Math.sign(measures.volumes[piece]));
  const byOutline = new Map<string, Patch[]>();
  // The larger piece keeps its layer, and of two copies the one that faces out.
  const patches = findPatches(mesh).sort(({ faces: [a] }, { faces: [b] }) => {
    const [p, q] = [components.ofFace[a], components.ofFace[b]];
    return sizeOf(q) - sizeOf(p) || p - q || a - b;
  });
  for (const patch of patches) addTo(byOutline, Int32Array.from(patch.sides, edgeOf).sort().join(), patch);
  const stacks = [...byOutline.values()]
    .filter((same) => same.length > 1)
    .flatMap((same) => stackUp(mesh, same, edgeOf));
  return withoutTouchingSolids(surveyed, stacks).map((stack) => {
    // Where most layers face the other way, one of those is the surface.
    const kept = sumOf(stack, ({ sign }) => sign) < 0 ? stack.findIndex(({ sign }) => sign < 0) : 0;
    const shared = components.ofFace[stack[kept].faces[0]] === components.ofFace[stack[0].faces[0]];
    if (!kept || !shared) return stack;
    return [stack[kept], ...stack.toSpliced(kept, 1)].map(({ faces, sign }) => ({ faces, sign: -sign }));
  });
}
