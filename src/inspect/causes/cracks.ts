import { addTo, identity, lookUp } from '../../mesh/lists.ts';
import { vertexCount } from '../../mesh/mesh.ts';
import { headOf, linkSides, type SidedMesh } from '../../mesh/sides.ts';
import { UnionFind } from '../../mesh/union-find.ts';
import type { Survey } from '../survey.ts';
import { findOverlaps } from './find-overlaps.ts';
import type { Stitch } from './overlap.ts';
import { firstAtSamePlace } from './places.ts';

export type { Stitch };

/** For each vertex, the one it becomes when the boundary edges of an object that coincide exactly are welded. */
export function seamWeld(surveyed: Survey): Int32Array {
  const { mesh, edges } = surveyed;
  const place = firstAtSamePlace(surveyed);
  if (place.every((first, v) => first === v)) return place;
  const corners = new Int32Array(2 * edges.boundary.length);
  edges.boundary.forEach((side, i) => {
    corners[2 * i] = mesh.corners[side];
    corners[2 * i + 1] = headOf(mesh, side);
  });
  // As faces of two corners, the boundary edges are matched by the code that matches any sides.
  const faceStarts = identity(edges.boundary.length + 1).map((i) => 2 * i);
  const { radial } = linkSides({ positions: mesh.positions, faceStarts, corners: lookUp(place, corners) });
  const welded = new UnionFind(vertexCount(mesh));
  for (let c = 0; c < corners.length; c++) {
    const other = place[corners[radial[c]]] === place[corners[c]] ? radial[c] : radial[c] ^ 1;
    welded.join(corners[c], corners[other]);
  }
  return place.map((_, v) => welded.find(v));
}

/**
 * The stitches that close the cracks and T-junctions of each object. Each stretch of a side goes to the nearest side
 * that runs along it. The distance comes from the mesh, unless `widest` gives it.
 */
export function findStitches(surveyed: Survey, widest?: number): Stitch[] {
  if (!surveyed.edges.boundary.length) return [];
  const overlaps = findOverlaps(surveyed, widest).sort((a, b) => a.width - b.width);
  // A side may have thousands of stretches, so they are filed by where along it they lie.
  const counts = new Int32Array(surveyed.mesh.corners.length);
  for (const { sides } of overlaps) for (const side of sides) counts[side]++;
  const cellOf = (side: number, share: number) =>
    side + counts.length * Math.floor(Math.max(0, Math.min(1, share)) * (counts[side] >> 4));
  const taken = new Map<number, [number, number][]>();
  const isFree = (side: number, [from, to]: [number, number]) =>
    !taken
      .get(cellOf(side, (from + to) / 2))
      ?.some(([start, end]) => Math.min(to, end) - Math.max(from, start) > (to - from) / 2);
  return overlaps.filter(({ sides, stretches }) => {
    if (!sides.every((side, i) => isFree(side, stretches[i]))) return false;
    for (const [i, side] of sides.entries()) {
      const [first, last] = stretches[i].map((share) => cellOf(side, share));
      for (let cell = first; cell <= last; cell += counts.length) addTo(taken, cell, stretches[i]);
    }
    return true;
  });
}

/** What the stitches do together: the vertex that each merged one becomes, and those that each side gains, in order. */
export function combineStitches(mesh: SidedMesh, stitches: Stitch[]) {
  const parent = new Map<number, number>();
  const find = (vertex: number) => {
    let root = vertex;
    for (let up = parent.get(root); up !== undefined; up = parent.get(root)) root = up;
    if (root !== vertex) parent.set(vertex, root);
    return root;
  };
  for (const pair of stitches.flatMap(({ merges }) => merges)) {
    const [a, b] = pair.map(find);
    if (a !== b) parent.set(Math.max(a, b), Math.min(a, b));
  }
  const gained = new Map<number, Stitch['junctions']>();
  const seen = new Set<string>();
  for (const { side, vertex, share } of stitches.flatMap(({ junctions }) => junctions)) {
    const root = find(vertex);
    if (root === find(mesh.corners[side]) || root === find(headOf(mesh, side)) || seen.has(`${side} ${root}`))
      continue;
    seen.add(`${side} ${root}`);
    addTo(gained, side, { side, vertex: root, share });
  }
  for (const junctions of gained.values()) junctions.sort((a, b) => a.share - b.share);
  return { merged: new Map([...parent.keys()].map((vertex) => [vertex, find(vertex)])), gained };
}
