import { IntList, inStretches } from '../../mesh/lists.ts';
import type { Mesh, Point } from '../../mesh/mesh.ts';
import { adaptAsGiven } from '../adapt.ts';
import { bothWays, type Packed } from '../build.ts';
import type { EditableMesh } from './editable-mesh.ts';

/** The mesh that a structure now holds, read through its own walker. `vertexRows` gives each vertex's row. */
export function meshOf(editable: EditableMesh, offset: Point = [0, 0, 0]): { mesh: Mesh; vertexRows: Int32Array } {
  const { x, y, z } = editable.positions;
  const rows = new IntList(editable.vertexRows);
  editable.forEachVertex((row) => rows.push(row));
  const vertexRows = rows.toArray();
  const idAt = new Int32Array(editable.vertexRows);
  const positions = new Float64Array(3 * vertexRows.length);
  inStretches(vertexRows.length, (from, to) => {
    for (let v = from; v < to; v++) {
      const row = vertexRows[v];
      idAt[row] = v;
      positions[3 * v] = x(row) + offset[0];
      positions[3 * v + 1] = y(row) + offset[1];
      positions[3 * v + 2] = z(row) + offset[2];
    }
  });
  const { next, origin } = editable.mesh;
  const { edges, faces } = editable.used;
  const [corners, faceStarts] = [new IntList(2 * edges), new IntList(faces + 1)];
  faceStarts.push(0);
  editable.forEachFace((start) => {
    let t = start;
    do {
      corners.push(idAt[origin(t)]);
      t = next(t);
    } while (t !== start);
    faceStarts.push(corners.length);
  });
  return { mesh: { positions, faceStarts: faceStarts.toArray(), corners: corners.toArray() }, vertexRows };
}

/** Packs the edited arrays as a built structure again. `mesh` must be what `meshOf` read from them. Edit no more afterwards. */
export function packEdited(editable: EditableMesh, mesh: Mesh, offset: Point = [0, 0, 0]): Packed {
  const garbage = editable.garbage;
  const columns = editable.snapshot();
  const holes = editable.structure.capabilities?.boundaryFaces ? columns.face.boundary : undefined;
  const labelsOf = (table: string) => {
    let id = 0;
    const idAt = new Int32Array(editable.rows[table]).map((_, row) =>
      editable.deleted[table].has(row) || (table === 'face' && holes?.[row]) ? -1 : id++,
    );
    return bothWays(idAt, id);
  };
  return {
    id: editable.structure.id,
    adapted: { ...adaptAsGiven(mesh), offset },
    columns,
    properties: editable.properties,
    // An edit adds faces after those that fill holes, so their rows are no longer their ids.
    ...(holes?.includes(1) && { faceLabels: labelsOf('face') }),
    ...(garbage > 0 && { garbage, vertexLabels: labelsOf('vertex'), faceLabels: labelsOf('face') }),
  };
}
