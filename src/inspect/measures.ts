import { orient2d } from 'robust-predicates';
import { IntList, inStretches } from '../mesh/lists.ts';
import { faceCount, type Mesh } from '../mesh/mesh.ts';
import { firstTriangle } from '../mesh/triangulate.ts';
import type { Components } from './topology.ts';

/** Exactly on one line. The arguments are offsets into the positions. */
export function areCollinear(p: Float64Array, a: number, b: number, c: number): boolean {
  for (let u = 0, v = 2; u < 3; v = u++) {
    if (orient2d(p[a + u], p[a + v], p[b + u], p[b + v], p[c + u], p[c + v]) !== 0) return false;
  }
  return true;
}

export interface Measures {
  area: number;
  /** Of each component; positive when it faces outward. Means something only for a closed one. */
  volumes: Float64Array;
  zeroAreaFaces: Int32Array;
}

export function measure(
  mesh: Mesh,
  triangles: Int32Array,
  components: Pick<Components, 'count' | 'ofFace'>,
): Measures {
  const p = mesh.positions;
  const volumes = new Float64Array(components.count);
  // Each volume is summed from one of its own vertices, which keeps its digits far from the origin.
  const apexes = new Int32Array(components.count).fill(-1);
  const zeroAreaFaces = new IntList();
  const area = new Float64Array(1);
  inStretches(faceCount(mesh), (from, to) => {
    for (let f = from; f < to; f++) {
      const component = components.ofFace[f];
      let t = 3 * firstTriangle(mesh, f);
      if (apexes[component] < 0) apexes[component] = 3 * triangles[t];
      const apex = apexes[component];
      let flat = true;
      for (const end = 3 * firstTriangle(mesh, f + 1); t < end; t += 3) {
        const a = 3 * triangles[t];
        const b = 3 * triangles[t + 1];
        const c = 3 * triangles[t + 2];
        const ux = p[b] - p[a];
        const uy = p[b + 1] - p[a + 1];
        const uz = p[b + 2] - p[a + 2];
        const vx = p[c] - p[a];
        const vy = p[c + 1] - p[a + 1];
        const vz = p[c + 2] - p[a + 2];
        const nx = uy * vz - uz * vy;
        const ny = uz * vx - ux * vz;
        const nz = ux * vy - uy * vx;
        const squared = nx * nx + ny * ny + nz * nz;
        area[0] += Math.sqrt(squared);
        volumes[component] += (p[a] - p[apex]) * nx + (p[a + 1] - p[apex + 1]) * ny + (p[a + 2] - p[apex + 2]) * nz;
        const plainlyReal = squared > 1e-24 * (ux * ux + uy * uy + uz * uz) * (vx * vx + vy * vy + vz * vz);
        if (plainlyReal || (flat && !areCollinear(p, a, b, c))) flat = false;
      }
      if (flat) zeroAreaFaces.push(f);
    }
  });
  return { area: area[0] / 2, volumes: volumes.map((sum) => sum / 6), zeroAreaFaces: zeroAreaFaces.toArray() };
}
