import { IntList, indicesWhere, inStretches } from '../mesh/lists.ts';
import { isTriangleMesh, vertexCount } from '../mesh/mesh.ts';
import { headOf, nextCorner, previousCorner, type SidedMesh } from '../mesh/sides.ts';
import { UnionFind } from '../mesh/union-find.ts';

/** Edges are given by one of their sides. */
export interface EdgeKinds {
  count: number;
  boundary: Int32Array;
  nonManifold: Int32Array;
  misoriented: Int32Array;
}

export function classifyEdges({ radial, corners }: SidedMesh): EdgeKinds {
  const [boundary, nonManifold, misoriented] = [new IntList(), new IntList(), new IntList()];
  let count = 0;
  inStretches(radial.length, (from, to) => {
    for (let last = from; last < to; last++) {
      const first = radial[last];
      if (first > last) continue;
      count++;
      if (first === last) boundary.push(first);
      else if (radial[first] !== last) nonManifold.push(first);
      else if (corners[first] === corners[last]) misoriented.push(first);
    }
  });
  return {
    count,
    boundary: boundary.toArray(),
    nonManifold: nonManifold.toArray(),
    misoriented: misoriented.toArray(),
  };
}

export interface Components {
  count: number;
  ofFace: Int32Array;
  /** 1 for each face that must be flipped to wind like its component's first. */
  flipped: Uint8Array;
  /** The components that no flipping makes consistent. */
  oneSided: Set<number>;
}

/**
 * Joins faces across edges; with `manifoldOnly`, not across those of three or more sides. It is a union-find in which
 * each link is twice the parent, plus 1 if the two wind opposite ways. A flood fill would wander all over memory.
 */
export function findComponents(
  { faceStarts, corners, faceOf, radial }: SidedMesh,
  manifoldOnly = false,
): Components {
  const links = new Int32Array(faceStarts.length - 1);
  inStretches(links.length, (from, to) => {
    for (let face = from; face < to; face++) links[face] = 2 * face;
  });
  const twisted: number[] = [];
  inStretches(radial.length, (from, to) => {
    for (let side = from; side < to; side++) {
      const other = radial[side];
      if (other <= side || (manifoldOnly && radial[other] !== side)) continue;
      const a = rootLink(links, faceOf[side]);
      const b = rootLink(links, faceOf[other]);
      const opposed = (a ^ b ^ (corners[other] === corners[side] ? 1 : 0)) & 1;
      if (a >> 1 !== b >> 1) links[Math.max(a, b) >> 1] = (Math.min(a, b) & ~1) | opposed;
      else if (opposed && twisted[twisted.length - 1] !== a >> 1) twisted.push(a >> 1);
    }
  });

  // A parent always comes before its child, so one pass turns every link into its face's component.
  const flipped = new Uint8Array(links.length);
  let count = 0;
  inStretches(links.length, (from, to) => {
    for (let face = from; face < to; face++) {
      const parent = links[face] >> 1;
      flipped[face] = flipped[parent] ^ (links[face] & 1);
      links[face] = parent === face ? count++ : links[parent];
    }
  });
  return { count, ofFace: links, flipped, oneSided: new Set(twisted.map((face) => links[face])) };
}

/** The link from a face straight to its root. Halves the path on the way. */
function rootLink(links: Int32Array, face: number): number {
  let at = face;
  let opposed = 0;
  while (links[at] >> 1 !== at) {
    links[at] = links[links[at] >> 1] ^ (links[at] & 1);
    opposed ^= links[at] & 1;
    at = links[at] >> 1;
  }
  return 2 * at + opposed;
}

/** Groups the corners at each vertex that edges of two sides connect, whichever way those run. */
export function joinCornersIntoFans(mesh: SidedMesh): UnionFind {
  const { radial, corners } = mesh;
  const fans = new UnionFind(corners.length);
  for (let side = 0; side < corners.length; side++) {
    const other = radial[side];
    if (other >= side || radial[other] !== side) continue;
    const sameWay = corners[other] === corners[side];
    const otherNext = nextCorner(mesh, other);
    fans.join(side, sameWay ? other : otherNext);
    fans.join(nextCorner(mesh, side), sameWay ? otherNext : other);
  }
  return fans;
}

/** Counts the fans of a mesh whose edges are all regular or on a boundary, by walking round each. */
function countRegularFans(mesh: SidedMesh): number {
  const { radial } = mesh;
  const triangles = isTriangleMesh(mesh);
  const seen = new Uint8Array(radial.length);
  let fans = 0;
  inStretches(radial.length, (from, to) => {
    for (let side = from; side < to; side++) {
      if (seen[side]) continue;
      // An open fan is met in pieces, and only one of them ends at the boundary.
      for (let at = side; ; ) {
        seen[at] = 1;
        const arriving = triangles ? (at % 3 ? at - 1 : at + 2) : previousCorner(mesh, at);
        at = radial[arriving];
        if (at === arriving || at === side) fans++;
        if (at === arriving || seen[at]) break;
      }
    }
  });
  return fans;
}

/** The non-manifold vertices, the number of fans, and a number for each corner's fan. */
export function examineFans(mesh: SidedMesh, edges: EdgeKinds, usedVertices: number) {
  // In the usual mesh each vertex has one fan, and counting them is enough to show it.
  if (!edges.nonManifold.length && !edges.misoriented.length && countRegularFans(mesh) === usedVertices) {
    return { pinched: new Int32Array(), fanCount: usedVertices, fanOf: (corner: number) => mesh.corners[corner] };
  }
  const fans = joinCornersIntoFans(mesh);
  return { ...findPinchedVertices(mesh, fans, edges.nonManifold), fanOf: (corner: number) => fans.find(corner) };
}

/** Vertices whose faces fall into several fans, apart from those on a non-manifold edge. */
function findPinchedVertices(mesh: SidedMesh, fans: UnionFind, nonManifoldEdges: Int32Array) {
  const { corners, faceOf } = mesh;
  const fanCounts = new Int32Array(vertexCount(mesh));
  let fanCount = 0;
  let usedCount = 0;
  for (let c = 0; c < corners.length; c++) {
    if (!fans.isFirst(c)) continue;
    fanCount++;
    if (!fanCounts[corners[c]]++) usedCount++;
  }
  if (fanCount === usedCount) return { pinched: new Int32Array(), fanCount };

  // A face that visits a vertex twice makes one fan of the two that it lies in.
  const joined = new UnionFind(corners.length);
  const lastCorner = new Int32Array(fanCounts.length).fill(-1);
  for (let c = 0; c < corners.length; c++) {
    const earlier = lastCorner[corners[c]];
    lastCorner[corners[c]] = c;
    if (earlier < 0 || faceOf[earlier] !== faceOf[c]) continue;
    if (joined.find(fans.find(earlier)) !== joined.find(fans.find(c))) fanCounts[corners[c]]--;
    joined.join(fans.find(earlier), fans.find(c));
  }
  for (const side of nonManifoldEdges) fanCounts[corners[side]] = fanCounts[headOf(mesh, side)] = 0;
  return { pinched: indicesWhere(fanCounts.length, (v) => fanCounts[v] > 1), fanCount };
}

/** Numbers the rims: for each boundary side, which one it belongs to. On a manifold mesh these are the boundary loops. */
export function groupBoundary(mesh: SidedMesh, fanOf: (corner: number) => number, boundary: Int32Array) {
  const rims = new UnionFind(boundary.length);
  const firstAtFan = new Int32Array(boundary.length ? Math.max(mesh.corners.length, vertexCount(mesh)) : 0).fill(
    -1,
  );
  const touch = (corner: number, i: number) => {
    const fan = fanOf(corner);
    if (firstAtFan[fan] < 0) firstAtFan[fan] = i;
    else rims.join(firstAtFan[fan], i);
  };
  boundary.forEach((side, i) => {
    touch(side, i);
    touch(nextCorner(mesh, side), i);
  });
  return rims.number();
}

/** 1 for each component that encloses no definite volume: it runs along some edge more often one way than the other. */
export function openComponents(
  { radial, corners, faceOf }: SidedMesh,
  { count, ofFace }: Components,
  edges: EdgeKinds,
): Uint8Array {
  const open = new Uint8Array(count);
  for (const sides of [edges.boundary, edges.misoriented]) for (const side of sides) open[ofFace[faceOf[side]]] = 1;
  const balance = new Int32Array(count);
  for (const first of edges.nonManifold) {
    const sides = [first];
    for (let side = radial[first]; side !== first; side = radial[side]) sides.push(side);
    for (const side of sides) balance[ofFace[faceOf[side]]] += corners[side] === corners[first] ? 1 : -1;
    for (const side of sides) if (balance[ofFace[faceOf[side]]]) open[ofFace[faceOf[side]]] = 1;
  }
  return open;
}
