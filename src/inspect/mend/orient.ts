import type { Model } from '../../formats/model.ts';
import { faceCount, type Mesh } from '../../mesh/mesh.ts';
import { linkSides } from '../../mesh/sides.ts';
import { triangulate } from '../../mesh/triangulate.ts';
import { counted } from '../../mesh/words.ts';
import { measure } from '../measures.ts';
import { findInvertedShells } from '../shells.ts';
import { classifyEdges, findComponents, openComponents } from '../topology.ts';
import { type Mended, mended } from './reshape.ts';

/** A flipped face keeps its first corner, and so its triangles. */
function flipFaces(mesh: Mesh, flips: (face: number) => unknown): Mesh {
  const corners = mesh.corners.slice();
  for (let f = 0; f < faceCount(mesh); f++)
    if (flips(f)) corners.subarray(mesh.faceStarts[f] + 1, mesh.faceStarts[f + 1]).reverse();
  return { ...mesh, corners };
}

/** Each surface follows the majority of its faces. A closed one then faces out, or if it is a cavity, in. */
export function orientFaces(model: Model): Mended {
  const surfaces = findComponents(linkSides(model.mesh), true);
  const { ofFace, flipped, oneSided } = surfaces;
  const vote = new Int32Array(surfaces.count);
  ofFace.forEach((surface, face) => {
    vote[surface] += flipped[face] ? 1 : -1;
  });
  const consistent = flipFaces(
    model.mesh,
    (face) => !oneSided.has(ofFace[face]) && Boolean(flipped[face]) !== vote[ofFace[face]] > 0,
  );

  const sided = linkSides(consistent);
  const open = openComponents(sided, surfaces, classifyEdges(sided));
  const triangles = triangulate(consistent);
  const inverted = new Set(
    findInvertedShells(consistent, triangles, surfaces, measure(consistent, triangles, surfaces).volumes, open),
  );
  const openCount = open.reduce((sum, each) => sum + each, 0) - oneSided.size;
  return mended(
    { ...model, mesh: flipFaces(consistent, (face) => inverted.has(ofFace[face])) },
    ...(oneSided.size
      ? [
          `${counted(oneSided.size, 'surface')} cannot be oriented, being one-sided like a Möbius strip, and stayed unchanged.`,
        ]
      : []),
    ...(openCount > 0
      ? [
          `An open surface has no inside, so it takes the winding of most of its faces (${counted(openCount, 'surface')}).`,
        ]
      : []),
  );
}
