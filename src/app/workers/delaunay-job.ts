import { delaunay, randomPoints } from '../../algorithms/delaunay.ts';
import { modelOf } from '../../formats/model.ts';
import { meshFromTriangles } from '../../mesh/mesh.ts';
import { structureById } from '../../structures/registry.ts';
import type { DelaunayStep } from '../editing/commands.ts';

/** Up to this many points, every step is kept, and the points go in as they come so that the walks can be seen. */
const MOST_STEPPED = 100;

/** Triangulates a number of random points, or the given positions as seen along z. */
export function triangulatePoints(given: number | Float64Array, structureId: string) {
  const positions = typeof given === 'number' ? undefined : given;
  const points = positions?.filter((_, i) => i % 3 < 2) ?? randomPoints(given as number, Date.now());
  const stepped = points.length / 2 <= MOST_STEPPED;
  const wanted = structureById(structureId);
  const structure = wanted.edit ? wanted : structureById('directed-edge-small');
  const steps: DelaunayStep[] = [];
  const { triangles } = delaunay(points, structure, {
    sorted: !stepped,
    onEvent: stepped ? (event, sofar) => steps.push({ ...event, triangles: sofar.triangles() }) : undefined,
  });
  const flat = new Float64Array(1.5 * points.length).map((_, i) =>
    i % 3 < 2 ? points[2 * Math.floor(i / 3) + (i % 3)] : 0,
  );
  return {
    steps,
    model: modelOf(meshFromTriangles(positions ?? flat, triangles())),
    notes:
      structure === wanted
        ? []
        : [
            `${wanted.name} cannot be edited in place: the work was done on small directed edges, and the structure was rebuilt.`,
          ],
  };
}
