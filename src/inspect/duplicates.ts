import { IntList, indicesWhere } from '../mesh/lists.ts';
import { faceCount, faceVertices } from '../mesh/mesh.ts';
import type { SidedMesh } from '../mesh/sides.ts';

/** Faces with the same cycle of vertices as an earlier one, in either direction. */
export function findDuplicateFaces(mesh: SidedMesh): Int32Array {
  const suspects = indicesWhere(faceCount(mesh), (face) => couldHaveCopy(mesh, face));
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * suspects.length + 1))).fill(-1);
  const mask = slots.length - 1;
  const duplicates = new IntList();
  for (const face of suspects) {
    const cycle = faceVertices(mesh, face);
    let slot = hashEdges(cycle) & mask;
    while (slots[slot] >= 0 && !sameCycle(cycle, faceVertices(mesh, slots[slot]))) slot = (slot + 1) & mask;
    if (slots[slot] >= 0) duplicates.push(face);
    else slots[slot] = face;
  }
  return duplicates.toArray();
}

/** A copy lies on every edge of the face, which rules out nearly all faces by their first two. */
function couldHaveCopy({ faceStarts, radial, faceOf }: SidedMesh, face: number): boolean {
  const first = faceStarts[face];
  const a = radial[first];
  const b = radial[first + 1];
  if (a === first || b === first + 1) return false;
  return radial[a] !== first || radial[b] !== first + 1 || faceOf[a] === faceOf[b];
}

/** The same wherever the cycle starts and whichever way it runs. */
function hashEdges(cycle: Int32Array): number {
  let sum = 0;
  for (let i = 0, before = cycle[cycle.length - 1]; i < cycle.length; before = cycle[i++]) {
    const mixed = Math.imul(
      Math.imul(Math.min(before, cycle[i]), 0x9e3779b1) ^ Math.max(before, cycle[i]),
      0x85ebca6b,
    );
    sum = (sum + Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35)) | 0;
  }
  return sum ^ (sum >>> 16);
}

function sameCycle(a: Int32Array, b: Int32Array): boolean {
  const size = a.length;
  if (size !== b.length) return false;
  for (let start = b.indexOf(a[0]); start >= 0; start = b.indexOf(a[0], start + 1)) {
    if (a.every((vertex, i) => vertex === b[(start + i) % size])) return true;
    if (a.every((vertex, i) => vertex === b[(start + size - i) % size])) return true;
  }
  return false;
}
