import { IntList, indicesWhere } from '../mesh/lists.ts';
import { faceCount, vertexCount } from '../mesh/mesh.ts';
import { headOf, nextCorner, type SidedMesh } from '../mesh/sides.ts';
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
  for (let last = 0; last < radial.length; last++) {
    const first = radial[last];
    if (first > last) continue;
    count++;
    if (first === last) boundary.push(first);
    else if (radial[first] !== last) nonManifold.push(first);
    else if (corners[first] === corners[last]) misoriented.push(first);
  }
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

/** Floods across edges; with `manifoldOnly`, not across those of three or more sides. */
export function findComponents(mesh: SidedMesh, manifoldOnly = false): Components {
  const { faceStarts, corners, faceOf, radial } = mesh;
  const faces = faceCount(mesh);
  const ofFace = new Int32Array(faces).fill(-1);
  const flipped = new Uint8Array(faces);
  const oneSided = new Set<number>();
  const stack = new Int32Array(faces);
  let count = 0;
  for (let seed = 0; seed < faces; seed++) {
    if (ofFace[seed] >= 0) continue;
    ofFace[seed] = count;
    stack[0] = seed;
    for (let height = 1; height > 0; ) {
      const face = stack[--height];
      for (let side = faceStarts[face], end = faceStarts[face + 1]; side < end; side++) {
        const other = radial[side];
        if (other === side || (manifoldOnly && radial[other] !== side)) continue;
        const neighbour = faceOf[other];
        const flip = flipped[face] ^ (corners[other] === corners[side] ? 1 : 0);
        if (ofFace[neighbour] < 0) {
          ofFace[neighbour] = count;
          flipped[neighbour] = flip;
          stack[height++] = neighbour;
        } else if (flipped[neighbour] !== flip) oneSided.add(count);
      }
    }
    count++;
  }
  return { count, ofFace, flipped, oneSided };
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

/** Vertices whose faces fall into several fans, apart from those on a non-manifold edge. */
export function findPinchedVertices(mesh: SidedMesh, fans: UnionFind, nonManifoldEdges: Int32Array) {
  const { corners, faceOf } = mesh;
  const fanCounts = new Int32Array(vertexCount(mesh));
  let fanCount = 0;
  let usedCount = 0;
  for (let c = 0; c < corners.length; c++) {
    if (fans.find(c) !== c) continue;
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
export function groupBoundary(mesh: SidedMesh, fans: UnionFind, boundary: Int32Array) {
  const rims = new UnionFind(boundary.length);
  const firstAtFan = new Int32Array(boundary.length ? mesh.corners.length : 0).fill(-1);
  const touch = (corner: number, i: number) => {
    const fan = fans.find(corner);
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
