import { faceCount, vertexCount } from '../mesh/mesh.ts';
import { nextCorner } from '../mesh/sides.ts';
import { NONE, OUTER } from './contract.ts';
import { edgeCount, type HeldMesh } from './hold.ts';

/** Every directed edge of a manifold mesh, those around its holes too. The edge-based families fill their columns from it. */
export interface ClosedMesh {
  head: Int32Array;
  next: Int32Array;
  prev: Int32Array;
  pair: Int32Array;
  face: Int32Array;
  ofVertex: Int32Array;
  ofFace: Int32Array;
}

/** Numbered `by edge`, opposites are 2e and 2e + 1; `by face`, each face's follow one another and the outer ones come last. */
export function closeBoundary(held: HeldMesh, numbering: 'by edge' | 'by face'): ClosedMesh {
  const { corners, twin, faceOf } = held;
  const [head, next, prev, pair, face] = Array.from({ length: 5 }, () => new Int32Array(2 * edgeCount(held)));
  const ofSide = new Int32Array(corners.length);
  for (let side = 0, edges = 0; side < corners.length; side++) {
    if (numbering === 'by face') ofSide[side] = side;
    else ofSide[side] = twin[side] < 0 || twin[side] > side ? 2 * edges++ : ofSide[twin[side]] + 1;
  }

  const outerFrom = new Int32Array(held.openSides && vertexCount(held));
  for (let side = 0, spare = corners.length; side < corners.length; side++) {
    const h = ofSide[side];
    const following = nextCorner(held, side);
    head[h] = corners[following];
    next[h] = ofSide[following];
    face[h] = faceOf[side];
    if (twin[side] >= 0) pair[h] = ofSide[twin[side]];
    else {
      const outer = numbering === 'by edge' ? h + 1 : spare++;
      pair[h] = outer;
      pair[outer] = h;
      head[outer] = corners[side];
      face[outer] = OUTER;
      outerFrom[head[h]] = outer;
    }
  }
  for (let h = 0; h < next.length; h++) {
    if (face[h] === OUTER) next[h] = outerFrom[head[h]];
    prev[next[h]] = h;
  }

  const ofVertex = new Int32Array(vertexCount(held));
  for (let v = 0; v < ofVertex.length; v++) ofVertex[v] = held.firstSide[v] < 0 ? NONE : ofSide[held.firstSide[v]];
  const ofFace = new Int32Array(faceCount(held));
  for (let f = 0; f < ofFace.length; f++) ofFace[f] = ofSide[held.faceStarts[f]];
  return { head, next, prev, pair, face, ofVertex, ofFace };
}
