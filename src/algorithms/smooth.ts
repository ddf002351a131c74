import type { Surface } from '../structures/editing/surface.ts';

/**
 * Where each vertex goes if it moves a share of the way to the centre of its neighbours.
 * One on a boundary, or with several fans, stays.
 */
export function relaxedPositions(surface: Surface, shareAt: (valence: number) => number): Float64Array {
  const { fans, target } = surface.mesh;
  const { x, y, z } = surface.positions;
  const moved = new Float64Array(3 * surface.vertexRows);
  for (const v of surface.vertices()) {
    const around = fans(v);
    const inside = around.length === 1 && around[0].end === undefined && !around[0].travels.some(surface.isOuter);
    const spokes = inside ? around[0].travels : [];
    const weight = inside ? shareAt(spokes.length) / spokes.length : 0;
    let [dx, dy, dz] = [0, 0, 0];
    for (const t of spokes) {
      const w = target(t);
      dx += x(w) - x(v);
      dy += y(w) - y(v);
      dz += z(w) - z(v);
    }
    moved[3 * v] = x(v) + weight * dx;
    moved[3 * v + 1] = y(v) + weight * dy;
    moved[3 * v + 2] = z(v) + weight * dz;
  }
  return moved;
}

export function moveTo({ positions }: Surface, vertices: Iterable<number>, places: Float64Array): void {
  for (const v of vertices) positions.set(v, places[3 * v], places[3 * v + 1], places[3 * v + 2]);
}

/** Laplacian smoothing. All vertices move at once, so the result does not depend on their order. */
export function smooth(surface: Surface, rounds = 1, share = 1): void {
  for (let round = 0; round < rounds; round++)
    moveTo(
      surface,
      surface.vertices(),
      relaxedPositions(surface, () => share),
    );
}
