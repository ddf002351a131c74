import type { Structure } from './contract.ts';
import { DIRECTED_EDGES } from './directed-edge/directed-edge.ts';
import { HALF_EDGES } from './half-edge/half-edge.ts';
import { LINKED_HALF_EDGE } from './half-edge/linked.ts';
import { SURFACE_MESH } from './half-edge/surface-mesh.ts';
import { POLYGON_LIST } from './lists/polygon-list.ts';
import { TRIANGLE_RUNS } from './lists/runs.ts';
import { INDEXED_TRIANGLES, SEPARATE_TRIANGLES } from './lists/triangles.ts';
import { VERTEX_FACES } from './lists/vertex-faces.ts';
import { QUAD_EDGE } from './quad-edge/quad-edge.ts';
import { STAR_VERTICES } from './star-vertex/star-vertex.ts';
import { TRIANGLE_NEIGHBORS } from './triangle-neighbor/triangle-neighbor.ts';
import { WINGED_EDGES } from './winged-edge/winged-edge.ts';

const registered: Structure[] = [
  SEPARATE_TRIANGLES,
  INDEXED_TRIANGLES,
  POLYGON_LIST,
  ...TRIANGLE_RUNS,
  VERTEX_FACES,
  ...TRIANGLE_NEIGHBORS,
  ...WINGED_EDGES,
  ...HALF_EDGES,
  LINKED_HALF_EDGE,
  SURFACE_MESH,
  QUAD_EDGE,
  ...DIRECTED_EDGES,
  ...STAR_VERTICES,
  // Add your own here: see docs/plug-in.md.
];

export const listStructures = (): readonly Structure[] => registered;

export function registerStructure(structure: Structure): void {
  if (registered.some(({ id }) => id === structure.id))
    throw new Error(`A structure with the id “${structure.id}” is already registered.`);
  registered.push(structure);
}

export function structureById(id: string): Structure {
  const structure = registered.find((each) => each.id === id);
  if (!structure) throw new Error(`No structure has the id “${id}”.`);
  return structure;
}
