// Boxes that tell apart triangles which share a vertex or an edge, and so all touch.
import { groupsOf, indicesWhere } from '../mesh/lists.ts';
import { pointOf } from '../mesh/mesh.ts';
import { cross, dot, length, normalize, subtract } from '../mesh/vector.ts';
import { CROWD } from './crowd.ts';

/**
 * Boxes round the directions in which the triangles of a fan leave its hub. Two of them can only meet beyond the hub
 * if they have a direction in common.
 */
export function directionBoxes(
  positions: Float64Array,
  triangles: Int32Array,
  hub: number,
  fan: number[],
): Float64Array {
  const boxes = new Float64Array(6 * fan.length);
  const origin = pointOf({ positions }, hub);
  const towards = (corner: number) => normalize(subtract(pointOf({ positions }, triangles[corner]), origin));
  fan.forEach((t, i) => {
    const own = triangles.indexOf(hub, 3 * t);
    const [from, to] = [towards(3 * t + ((own + 1) % 3)), towards(3 * t + ((own + 2) % 3))];
    const chord = subtract(to, from);
    // The arc between the two directions bulges by no more than this.
    const bulge = dot(chord, chord) / 4 + 1e-13;
    for (let axis = 0; axis < 3; axis++) {
      boxes[6 * i + axis] = Math.min(from[axis], to[axis]) - bulge;
      boxes[6 * i + 3 + axis] = Math.max(from[axis], to[axis]) + bulge;
    }
  });
  return boxes;
}

/** The crowds within a fan that share a whole edge, like the pages of a book: that edge's far end, and their places in the fan. */
export function findBooks(triangles: Int32Array, hub: number, fan: number[]): { end: number; places: number[] }[] {
  const ends = fan.map((t) => [0, 1, 2].map((k) => triangles[3 * t + k]).filter((vertex) => vertex !== hub));
  const pages = new Map<number, number>();
  for (const vertex of ends.flat()) pages.set(vertex, (pages.get(vertex) ?? 0) + 1);
  const pagesAt = (vertex: number) => pages.get(vertex) ?? 0;
  const spines = ends.map(([a, b]) => (pagesAt(a) > pagesAt(b) ? a : b));
  const inBooks = indicesWhere(fan.length, (i) => pagesAt(spines[i]) >= CROWD);
  return groupsOf(inBooks, (i) => spines[i]).map((places) => ({ end: spines[places[0]], places }));
}

/** Boxes round the normals of a book's pages, as seen from its edge. Two pages can only meet if one lies flat on the other. */
export function pageBoxes(
  positions: Float64Array,
  triangles: Int32Array,
  hub: number,
  end: number,
  pages: number[],
): Float64Array {
  const boxes = new Float64Array(6 * pages.length);
  const towards = (vertex: number) =>
    normalize(subtract(pointOf({ positions }, vertex), pointOf({ positions }, hub)));
  const along = towards(end);
  pages.forEach((t, i) => {
    const normal = cross(
      along,
      towards(triangles[3 * t] + triangles[3 * t + 1] + triangles[3 * t + 2] - hub - end),
    );
    const size = length(normal);
    // The thinner a page is, the less sure is its normal.
    const [middle, doubt] = size > 1e-13 ? [normalize(normal), 1e-13 / size] : [[0, 0, 0], 1];
    for (let axis = 0; axis < 3; axis++) {
      boxes[6 * i + axis] = middle[axis] - doubt;
      boxes[6 * i + 3 + axis] = middle[axis] + doubt;
    }
  });
  return boxes;
}
