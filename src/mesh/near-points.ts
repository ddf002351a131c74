import { boxesOfNodes } from './box-tree.ts';
import { branchByPlace } from './morton-tree.ts';
import { UnionFind } from './union-find.ts';

/** Rounds as the distance between two points does, so a bound from boxes holds to the last bit. */
const lengthOf = (x: number, y: number, z: number) => Math.sqrt(x * x + y * y + z * z);

/** One coordinate of the normal of three points. */
const minor = (p: Float64Array, a: number, b: number, c: number, u: number, v: number) =>
  (p[b + u] - p[a + u]) * (p[c + v] - p[a + v]) - (p[b + v] - p[a + v]) * (p[c + u] - p[a + u]);

/** Joins the points that are no further apart than `reach`. `looks` counts the points and pairs that it looked at. */
export function groupNearPoints(p: Float64Array, reach: number): { groups: UnionFind; looks: number } {
  const groups = new UnionFind(p.length / 3);
  const branches = branchByPlace(p, 3);
  const { items, start, end, child } = branches;
  const boxes = boxesOfNodes(branches, p, 3);
  let looks = 0;

  const extent = (node: number, axis: number) => boxes[6 * node + 3 + axis] - boxes[6 * node + axis];
  const diagonal = (node: number) => lengthOf(extent(node, 0), extent(node, 1), extent(node, 2));
  const gap = (a: number, b: number, axis: number) =>
    Math.max(0, boxes[6 * a + axis] - boxes[6 * b + 3 + axis], boxes[6 * b + axis] - boxes[6 * a + 3 + axis]);
  const shift = (a: number, b: number, axis: number) =>
    boxes[6 * b + axis] - boxes[6 * a + axis] + (extent(b, axis) - extent(a, axis)) / 2;

  /** How far a node's points get in a direction, measured from one point. */
  function furthest(node: number, origin: number, x: number, y: number, z: number): number {
    let most = -Infinity;
    for (let i = start[node]; i < end[node]; i++) {
      const at = 3 * items[i];
      most = Math.max(
        most,
        x * (p[at] - p[origin]) + y * (p[at + 1] - p[origin + 1]) + z * (p[at + 2] - p[origin + 2]),
      );
    }
    looks += end[node] - start[node];
    return most;
  }

  /** Whether the second node lies out of reach of the first in a direction. */
  function clearAlong(a: number, b: number, x: number, y: number, z: number): boolean {
    const origin = 3 * items[start[a]];
    const between = -furthest(b, origin, -x, -y, -z) - furthest(a, origin, x, y, z);
    const size = lengthOf(x, y, z);
    return size > 1e-140 && between > (1 + 1e-13) * reach * size;
  }

  /** Upright boxes round two tilted sheets are nearer than the sheets. Flat ones part along their normal, others between their centres. */
  function sheetsApart(a: number, b: number): boolean {
    const x = shift(a, b, 0);
    const y = shift(a, b, 1);
    const z = shift(a, b, 2);
    const first = 3 * items[start[a]];
    const middle = 3 * items[(start[a] + end[a]) >> 1];
    const last = 3 * items[end[a] - 1];
    const nx = minor(p, first, middle, last, 1, 2);
    const ny = minor(p, first, middle, last, 2, 0);
    const nz = minor(p, first, middle, last, 0, 1);
    const way = Math.sign(nx * x + ny * y + nz * z);
    return (way !== 0 && clearAlong(a, b, way * nx, way * ny, way * nz)) || clearAlong(a, b, x, y, z);
  }

  function compareLeaves(a: number, b: number): void {
    for (let i = start[a]; i < end[a]; i++) {
      const u = 3 * items[i];
      for (let j = a === b ? i + 1 : start[b]; j < end[b]; j++) {
        const v = 3 * items[j];
        looks++;
        if (lengthOf(p[u] - p[v], p[u + 1] - p[v + 1], p[u + 2] - p[v + 2]) <= reach)
          groups.join(items[i], items[j]);
      }
    }
  }

  function compare(a: number, b: number): void {
    if (lengthOf(gap(a, b, 0), gap(a, b, 1), gap(a, b, 2)) > reach) return;
    const sizeA = diagonal(a);
    const sizeB = diagonal(b);
    // Each of two such nodes is one group already.
    if (sizeA <= reach && sizeB <= reach) {
      if (groups.find(items[start[a]]) === groups.find(items[start[b]])) return;
      if ((child[a] || child[b]) && (child[a] ? sheetsApart(a, b) : sheetsApart(b, a))) return;
    }
    if (!child[a] && !child[b]) compareLeaves(a, b);
    else if (!child[b] || (child[a] && sizeA > sizeB)) {
      compare(child[a], b);
      compare(child[a] + 1, b);
    } else {
      compare(a, child[b]);
      compare(a, child[b] + 1);
    }
  }

  function within(node: number): void {
    if (diagonal(node) <= reach) {
      for (let i = start[node] + 1; i < end[node]; i++) groups.join(items[start[node]], items[i]);
    } else if (child[node]) {
      within(child[node]);
      within(child[node] + 1);
      compare(child[node], child[node] + 1);
    } else compareLeaves(node, node);
  }

  within(0);
  return { groups, looks };
}
