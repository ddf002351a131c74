// Changes to a model that keep its names and line numbers in step.
import { assemble, type LeftOut, type Model } from '../../formats/model.ts';
import { IntList, lookUp } from '../../mesh/lists.ts';
import { faceCount, faceVertices, gatherPositions, type Mesh } from '../../mesh/mesh.ts';

export interface Mended {
  model: Model;
  /** What could not be done, and why. */
  unmended: string[];
}

export const mended = (model: Model, ...unmended: string[]): Mended => ({ model, unmended });

/** Each new face takes after the old one that `origins` gives. */
export function withFaces(model: Model, mesh: Mesh, origins: Int32Array): Model {
  const { parts, faceLines } = model;
  return {
    ...model,
    mesh,
    faceLines: faceLines && lookUp(faceLines, origins),
    parts: parts && { ...parts, ofFace: lookUp(parts.ofFace, origins) },
  };
}

export function keepFaces(model: Model, kept: Int32Array): Model {
  const corners = new IntList(model.mesh.corners.length);
  const faceStarts = new Int32Array(kept.length + 1);
  kept.forEach((face, i) => {
    for (const vertex of faceVertices(model.mesh, face)) corners.push(vertex);
    faceStarts[i + 1] = corners.length;
  });
  return withFaces(model, { positions: model.mesh.positions, faceStarts, corners: corners.toArray() }, kept);
}

/** `origins` gives each new vertex's old one, and `vertexOf` each old one's new one, or −1. Faces that collapse are left out. */
export function withVertices(
  model: Model,
  origins: Int32Array,
  vertexOf: Int32Array,
  corners = lookUp(vertexOf, model.mesh.corners),
): Model {
  const { mesh, vertexLines, invalid, collapsed, ...about } = model;
  const positions = gatherPositions(mesh.positions, origins);
  const result = assemble(
    { positions, faceStarts: mesh.faceStarts, corners },
    { ...about, vertexLines: vertexLines && lookUp(vertexLines, origins) },
  );
  if (!faceCount(result.mesh)) throw new Error('That would collapse every face. Choose a smaller distance.');
  const carried = ({ count, faces }: LeftOut, added?: LeftOut): LeftOut => ({
    count: count + (added?.count ?? 0),
    faces: [
      ...faces.map((face) => ({ ...face, vertices: face.vertices.map((v) => vertexOf[v]).filter((v) => v >= 0) })),
      ...(added?.faces ?? []),
    ].slice(0, 1000),
  });
  return { ...result, invalid: carried(invalid), collapsed: carried(collapsed, result.collapsed) };
}
