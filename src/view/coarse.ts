// A coarse copy of a surface is quick to make, upload and draw, however many triangles the surface has.
import { IntList, inStretches } from '../mesh/lists.ts';
import type { Drawing } from './drawing.ts';

type Surface = Pick<Drawing, 'positions' | 'triangles'>;

/** Cells across the scene, which runs from −1 to 1. With the whole mesh in view, one is three or four pixels wide. */
const CELLS = 200;

const cellOf = (value: number) => Math.max(0, Math.min(CELLS - 1, ((value + 1) * (CELLS / 2)) | 0));

/** Vertex clustering: the vertices in each cell of a grid become one, at their mean. Triangles that lose a corner go. */
export function coarsened({ positions, triangles }: Surface): Surface {
  const vertices = positions.length / 3;
  /** One more than each cell's cluster. Most cells are never touched, and take no memory. */
  const inCell = new Int32Array(CELLS ** 3);
  const clusterOf = new Int32Array(vertices);
  const sums = new Float64Array(4 * Math.min(vertices, inCell.length));
  let clusters = 0;
  inStretches(vertices, (from, to) => {
    for (let v = from; v < to; v++) {
      const cell =
        cellOf(positions[3 * v]) + CELLS * (cellOf(positions[3 * v + 1]) + CELLS * cellOf(positions[3 * v + 2]));
      inCell[cell] ||= ++clusters;
      const cluster = inCell[cell] - 1;
      clusterOf[v] = cluster;
      for (let axis = 0; axis < 3; axis++) sums[4 * cluster + axis] += positions[3 * v + axis];
      sums[4 * cluster + 3]++;
    }
  });
  const means = new Float32Array(3 * clusters);
  for (let cluster = 0; cluster < clusters; cluster++)
    for (let axis = 0; axis < 3; axis++)
      means[3 * cluster + axis] = sums[4 * cluster + axis] / sums[4 * cluster + 3];

  const corners = new IntList(7 * clusters);
  inStretches(triangles.length / 3, (from, to) => {
    for (let t = from; t < to; t++) {
      const a = clusterOf[triangles[3 * t]];
      const b = clusterOf[triangles[3 * t + 1]];
      const c = clusterOf[triangles[3 * t + 2]];
      if (a === b || b === c || c === a) continue;
      corners.push(a);
      corners.push(b);
      corners.push(c);
    }
  });
  return { positions: means, triangles: corners.toArray() };
}
