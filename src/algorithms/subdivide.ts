import { NONE, type Travel } from '../structures/contract.ts';
import { starAt, whyNotFlip } from '../structures/editing/legal.ts';
import type { Workspace } from '../structures/editing/workspace.ts';
import { loopFrom } from '../structures/queries.ts';
import { moveTo, relaxedPositions } from './smooth.ts';

/** Travels can change as a mesh does, so an edge is remembered by its ends, with its last travel as a hint. */
export type Remembered = [from: number, to: number, hint: Travel];

const remember = ({ mesh }: Workspace, t: Travel): Remembered => [mesh.origin(t), mesh.target(t), t];

/** Puts a vertex in the middle of every face. Returns a spoke from each. */
export function splitEveryFace(space: Workspace): Remembered[] {
  const faces = space.faces().map((t) => remember(space, t));
  const corners = faces.reduce((sum, [, , t]) => sum + loopFrom(space.mesh, t).length, 0);
  space.reserve(faces.length, corners, corners - faces.length);
  const { mesh, positions, surgeon } = space;
  return faces.map((face) => {
    const t = space.travelBetween(...face);
    const rim = loopFrom(mesh, t).map(mesh.origin);
    const centre = (axis: (v: number) => number) => rim.reduce((sum, v) => sum + axis(v), 0) / rim.length;
    const vertex = surgeon.addVertex();
    positions.set(vertex, centre(positions.x), centre(positions.y), centre(positions.z));
    return remember(space, surgeon.splitFace(t, vertex));
  });
}

/** One step of √3 subdivision, on triangles. Boundaries stay as they are. */
export function subdivideSqrt3(space: Workspace): void {
  const oldVertices = space.vertices();
  const relaxed = relaxedPositions(space, (valence) => (4 - 2 * Math.cos((2 * Math.PI) / valence)) / 9);
  const spokes = splitEveryFace(space);
  moveTo(space, oldVertices, relaxed);

  const { next } = space.mesh;
  const rims = spokes.flatMap((spoke) =>
    starAt(space, space.travelBetween(...spoke)).travels.map((t) => remember(space, next(t))),
  );
  for (const edge of rims) {
    const t = edge[0] < edge[1] ? space.travelBetween(...edge) : NONE;
    if (t !== NONE && !whyNotFlip(space, t)) space.surgeon.flip(t);
  }
}
