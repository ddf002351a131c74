import { BoxTree, triangleBoxes } from '../mesh/box-tree.ts';
import { IntList, indicesWhere } from '../mesh/lists.ts';
import { faceCount, type Mesh } from '../mesh/mesh.ts';
import { firstTriangle, triangulate } from '../mesh/triangulate.ts';
import { weldExact } from '../mesh/weld.ts';
import { areCollinear } from './measures.ts';
import { visitNearPairs } from './near-pairs.ts';
import { pairMeets } from './triangle-pair.ts';

export { pairMeets, visitNearPairs };

/** The welded triangles that have area, each with its face. */
function solidTriangles(mesh: Mesh) {
  const { positions, vertexOf } = weldExact(mesh.positions);
  const all = triangulate(mesh);
  const [corners, faces] = [new IntList(all.length), new IntList(all.length / 3)];
  for (let face = 0, c = 0; face < faceCount(mesh); face++) {
    for (const end = 3 * firstTriangle(mesh, face + 1); c < end; c += 3) {
      if (areCollinear(positions, 3 * vertexOf[all[c]], 3 * vertexOf[all[c + 1]], 3 * vertexOf[all[c + 2]]))
        continue;
      for (let i = 0; i < 3; i++) corners.push(vertexOf[all[c + i]]);
      faces.push(face);
    }
  }
  return { positions, triangles: corners.toArray(), faceOf: faces.toArray() };
}

/** The faces that meet another anywhere but at a shared vertex or edge, judged exactly after an exact weld. */
export function findSelfIntersections(mesh: Mesh, progress?: (share: number) => void): Int32Array {
  const { positions, triangles, faceOf } = solidTriangles(mesh);
  if (faceOf.length < 2) return new Int32Array();
  const meets = new Uint8Array(faceCount(mesh));
  const tree = new BoxTree(triangleBoxes(positions, triangles));
  const flag = (x: number, y: number) => {
    if (pairMeets(positions, triangles, x, y)) meets[faceOf[x]] = meets[faceOf[y]] = 1;
  };
  visitNearPairs(tree, positions, triangles, faceOf, flag, { progress, isSettled: (t) => meets[faceOf[t]] === 1 });
  return indicesWhere(meets.length, (face) => meets[face]);
}
