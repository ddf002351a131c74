import earcut from 'earcut';
import { triangulateLargePolygon } from './large-polygon.ts';
import { pointOf } from './mesh.ts';
import { type Turn, turnIn } from './sweep-polygon.ts';
import { areaNormal, mainAxis } from './vector.ts';

/** Ears give better-shaped triangles, so the sweep is kept for polygons on which they would be slow. */
const SWEPT_FROM = 1000;

/** Splits any polygon, however concave or tangled, into n − 2 triangles. Returns places in `vertices`, three a triangle. */
export function triangulatePolygon(positions: Float64Array, vertices: ArrayLike<number>): number[] {
  const size = vertices.length;
  const flat = flatten(positions, vertices);
  const turn = turnIn(flat);

  let triangles: number[] = [];
  // A fan from the first corner serves whenever none of its triangles folds over.
  for (let i = 2; i < size && turn(0, i - 1, i) > 0; i++) triangles.push(0, i - 1, i);
  if (triangles.length < 3 * (size - 2)) {
    triangles = completeTriangulation(size < SWEPT_FROM ? earcut(flat) : triangulateLargePolygon(flat), size);
    flipSlivers(triangles, size, turn);
  }
  const repeats = triangles.some((corner, i) => vertices[corner] === vertices[triangles[following(i)]]);
  return repeats ? clipDistinctEars(vertices) : triangles;
}

const following = (i: number) => (i % 3 === 2 ? i - 2 : i + 1);

/** Drops one axis, keeping the polygon counter-clockwise. */
function flatten(positions: Float64Array, vertices: ArrayLike<number>): number[] {
  const points = Array.from(vertices, (v) => pointOf({ positions }, v));
  const normal = areaNormal(points);
  const axis = mainAxis(normal);
  const [u, v] = normal[axis] >= 0 ? [(axis + 1) % 3, (axis + 2) % 3] : [(axis + 2) % 3, (axis + 1) % 3];
  return points.flatMap((point) => [point[u], point[v]]);
}

/** Corners in line, and tangles, are left without triangles. This keeps the diagonals found and fills whatever is missing. */
function completeTriangulation(partial: number[], size: number): number[] {
  const reaches: number[][] = Array.from({ length: size }, (_, corner) => [corner + 1]);
  partial.forEach((corner, i) => {
    const other = partial[following(i)];
    reaches[Math.min(corner, other)].push(Math.max(corner, other));
  });
  for (const ends of reaches) ends.sort((a, b) => a - b);

  const triangles: number[] = [];
  const spans = [[0, size - 1]];
  for (let span = spans.pop(); span; span = spans.pop()) {
    const [from, to] = span;
    if (to - from < 2) continue;
    const ends = reaches[from];
    while (ends[ends.length - 1] >= to) ends.pop();
    const apex = ends[ends.length - 1];
    triangles.push(from, apex, to);
    spans.push([from, apex], [apex, to]);
  }
  return triangles;
}

/** Filling in collinear corners leaves triangles of no area; flipping one with a real neighbour gives two real ones. */
function flipSlivers(triangles: number[], size: number, turn: Turn): void {
  const sideAt = new Map<number, number>();
  const index = (first: number) => {
    for (let i = first; i < first + 3; i++) sideAt.set(triangles[i] * size + triangles[following(i)], i);
  };
  for (let first = 0; first < triangles.length; first += 3) index(first);
  // Slivers are listed outermost first, so each meets a neighbour that is already real.
  for (let i = 0; i < triangles.length; i++) {
    const [a, b, c] = [triangles[i], triangles[following(i)], triangles[following(following(i))]];
    const across = sideAt.get(b * size + a);
    if (across === undefined || turn(a, b, c) !== 0) continue;
    const d = triangles[following(following(across))];
    if (turn(c, a, d) <= 0 || turn(d, b, c) <= 0) continue;
    triangles[following(i)] = d;
    triangles[following(across)] = c;
    sideAt.delete(a * size + b);
    sideAt.delete(b * size + a);
    index(i - (i % 3));
    index(across - (across % 3));
  }
}

/** For a face that visits a vertex twice: ignores shape, so that each triangle has three distinct vertices. */
function clipDistinctEars(vertices: ArrayLike<number>): number[] {
  const size = vertices.length;
  const after = Array.from({ length: size }, (_, i) => (i + 1) % size);
  const uses = new Map<number, number>();
  for (let i = 0; i < size; i++) uses.set(vertices[i], (uses.get(vertices[i]) ?? 0) + 1);
  const triangles: number[] = [];
  for (let a = 0, left = size; left > 2; ) {
    const b = after[a];
    const c = after[b];
    const remaining = (uses.get(vertices[b]) ?? 0) - 1;
    // The rest must keep three distinct vertices, or it could not be split in turn.
    if (vertices[a] === vertices[c] || (left > 3 && remaining === 0 && uses.size === 3)) {
      a = b;
      continue;
    }
    triangles.push(a, b, c);
    after[a] = c;
    left--;
    if (remaining) uses.set(vertices[b], remaining);
    else uses.delete(vertices[b]);
  }
  return triangles;
}
