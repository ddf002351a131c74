import { type Model, NOTHING_LEFT_OUT } from '../../formats/model.ts';
import { bucketBy, inStretches, lookUp, mapped } from '../../mesh/lists.ts';
import { faceCount, selectFaces } from '../../mesh/mesh.ts';
import { carryAttributes } from '../../repair/carry.ts';
import type { Built } from '../../structures/build.ts';
import type { EditableMesh } from '../../structures/editing/editable-mesh.ts';
import { meshOf } from '../../structures/editing/finish.ts';
import type { Parents } from '../split-edges.ts';
import { findAncestors } from './ancestors.ts';
import { traceEdit } from './trace-edit.ts';

/**
 * The model that an edited structure holds. Vertices that did not move keep their 64-bit positions, and faces keep
 * their objects. `formerRows` says where garbage collection moved rows from; `sourceFace` and `sourceVertex` lead on to the old model.
 */
export function editedModel(
  model: Model,
  built: Built,
  editable: EditableMesh,
  formerRows: Map<number, number>,
  sourceFace: (adapted: number) => number,
  sourceVertex: (adapted: number) => number,
  parents?: Parents,
) {
  const { adapted, arrays, vertexLabels } = built;
  const adaptedVertex = (former: number) =>
    vertexLabels ? (vertexLabels.idAt[former] ?? -1) : former < adapted.firstSide.length ? former : -1;
  let { mesh, vertexRows } = meshOf(editable, adapted.offset);
  if (!faceCount(mesh)) throw new Error('That would leave no face at all.');
  const rowsBefore = formerRows.size ? mapped(vertexRows, (row) => formerRows.get(row) ?? row) : vertexRows;
  const formerVertex = mapped(rowsBefore, adaptedVertex);

  const { x, y, z } = editable.positions;
  const { position } = arrays.vertex;
  const { positions } = mesh;
  inStretches(vertexRows.length, (from, to) => {
    for (let v = from; v < to; v++) {
      const row = vertexRows[v];
      const at = 3 * rowsBefore[v];
      if (
        formerVertex[v] < 0 ||
        position[at] !== x(row) ||
        position[at + 1] !== y(row) ||
        position[at + 2] !== z(row)
      )
        continue;
      for (let axis = 0; axis < 3; axis++) positions[3 * v + axis] = adapted.positions[3 * formerVertex[v] + axis];
    }
  });

  const { parts, attributes, faceLines: _, vertexLines: __, ...about } = model;
  const parentsOf = parents && ((v: number) => (parents.get(rowsBefore[v]) ?? []).map(adaptedVertex));
  let ancestors =
    parts || attributes || !editable.mesh.face
      ? findAncestors(adapted, mesh, formerVertex, parentsOf)
      : new Int32Array();
  // Without face records, the order is ours to choose; this one keeps most numbers as they were.
  if (!editable.mesh.face) {
    const order = bucketBy(ancestors, faceCount(adapted)).members;
    [mesh, ancestors] = [selectFaces(mesh, order), lookUp(ancestors, order)];
  }
  const sources = mapped(ancestors, sourceFace);
  const traced = attributes && traceEdit(model.mesh, mesh, sources, mapped(formerVertex, sourceVertex));
  const edited: Model = {
    ...about,
    mesh,
    attributes: attributes && traced && carryAttributes(attributes, model.mesh, traced),
    edited: true,
    warnings: [],
    invalid: NOTHING_LEFT_OUT,
    collapsed: NOTHING_LEFT_OUT,
    parts: parts && { ...parts, ofFace: lookUp(parts.ofFace, sources) },
  };
  return { model: edited, vertexRows };
}
