import { orient2d } from 'robust-predicates';
import { BoxTree, boxesOverlap, triangleBoxes } from '../mesh/box-tree.ts';
import { pointOf } from '../mesh/mesh.ts';
import { TriangleIndex } from './triangle-index.ts';
import { sideOfPlane } from './triangle-pair.ts';

export type Solid = (vertex: number) => 'inside' | 'outside' | 'on';

/** Building turned boxes costs about as much as trying each triangle this often. */
const WORTH_TURNING = 16;
const SEGMENT = Int32Array.of(0, 1, 1);

/** Finds the triangles near a ray up the z axis. Upright boxes serve until they have led to too many, as among long thin triangles. */
function raySearch(p: Float64Array, triangles: Int32Array) {
  const tree = new BoxTree(triangleBoxes(p, triangles));
  const [low, high] = [tree.nodeBoxes[2], tree.nodeBoxes[5]];
  let index: TriangleIndex | undefined;
  let excess = 0;
  return (ray: Float64Array, visit: (triangle: number) => void): void => {
    if (excess > WORTH_TURNING * tree.items.length) index ??= new TriangleIndex(p, triangles);
    excess -= WORTH_TURNING;
    if (index) {
      // The index passes over triangles that only touch an end, so both ends lie beyond the shell.
      const line = Float64Array.of(ray[0], ray[1], 2 * low - high, ray[0], ray[1], 2 * high - low);
      index.search(line, SEGMENT, (t) => boxesOverlap(tree.boxes, t, ray, 0) && visit(t));
    } else
      tree.search(ray, (t) => {
        excess++;
        visit(t);
      });
  };
}

/** Counts, exactly, how often a ray up the z axis crosses the shell. */
export function makeSolid(p: Float64Array, triangles: Int32Array): Solid {
  const search = raySearch(p, triangles);
  return (vertex) => {
    const [x, y, z] = pointOf({ positions: p }, vertex);
    // A ray through an edge or a corner is nudged, the same way for every triangle.
    const side = (a: number, b: number) =>
      Math.sign(orient2d(p[a], p[a + 1], p[b], p[b + 1], x, y) || p[b + 1] - p[a + 1] || p[a] - p[b]);
    let crossings = 0;
    let touches = false;
    search(Float64Array.of(x, y, z, x, y, Infinity), (t) => {
      const [a, b, c] = [3 * triangles[3 * t], 3 * triangles[3 * t + 1], 3 * triangles[3 * t + 2]];
      const turn = side(a, b);
      const height = sideOfPlane(p, a, b, c, 3 * vertex);
      if (height === 0 && Math.min(p[a + 2], p[b + 2], p[c + 2]) <= z) touches = true;
      else if (turn && turn === side(b, c) && turn === side(c, a) && height * turn < 0) crossings++;
    });
    if (touches) return 'on';
    return crossings % 2 ? 'inside' : 'outside';
  };
}
