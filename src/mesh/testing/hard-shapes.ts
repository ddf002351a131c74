// Ordinary shapes on which a careless search takes quadratic time.
import { identity } from '../lists.ts';
import { facesOf, gatherPositions, type Mesh, meshFromFaces, type Point, pointsOf } from '../mesh.ts';
import { seededRandom } from '../random.ts';
import { cube } from '../samples/shapes.ts';

const range = (length: number) => Array.from({ length }, (_, i) => i);

const ring = (count: number, radius: number, z: number) =>
  range(count).map((i) => [
    radius * Math.cos((2 * Math.PI * i) / count),
    radius * Math.sin((2 * Math.PI * i) / count),
    z,
  ]);

/** Two triangles between each side of one ring and the same side of another. */
const band = (count: number, lower: number, upper: number) =>
  range(count).flatMap((i) => {
    const j = (i + 1) % count;
    return [
      [lower + i, lower + j, upper + j],
      [lower + i, upper + j, upper + i],
    ];
  });

/** Ways to close a ring of vertices from 0 up to `count`. Vertex −1 is its centre. */
const CAPS = {
  centre: (count: number) => range(count).map((i) => [-1, i, (i + 1) % count]),
  rim: (count: number) => range(count - 2).map((i) => [0, i + 1, i + 2]),
  strip: (count: number) =>
    range(count - 2).map((i) => {
      const [left, right] = [(i + 1) >> 1, count - 1 - (i >> 1)];
      return [left, i % 2 ? right - 1 : left + 1, right];
    }),
  polygon: (count: number) => [range(count)],
};

export function cylinder(count: number, cap: keyof typeof CAPS, height = 3): Mesh {
  const centres = cap === 'centre' ? [0, height].map((z) => [0, 0, z]) : [];
  const lid = (end: number) =>
    CAPS[cap](count).map((face) => face.map((v) => (v < 0 ? 2 * count + end : v + end * count)));
  return meshFromFaces(
    [...ring(count, 1, 0), ...ring(count, 1, height), ...centres],
    [...band(count, 0, count), ...lid(0).map((face) => face.reverse()), ...lid(1)],
  );
}

export const closedCone = (count: number): Mesh =>
  meshFromFaces(
    [...ring(count, 1, 0), [0, 0, 2]],
    [...range(count).map((i) => [count, i, (i + 1) % count]), ...CAPS.rim(count).map((face) => face.reverse())],
  );

export const pipe = (count: number): Mesh =>
  meshFromFaces(
    [...ring(count, 1, 0), ...ring(count, 1, 3), ...ring(count, 0.9, 3), ...ring(count, 0.9, 0)],
    range(4).flatMap((i) => band(count, i * count, ((i + 1) % 4) * count)),
  );

/** Cubes about one centre, all facing out. */
export function nestedCubes(count: number): Mesh {
  const { positions, corners } = cube();
  const middle = positions.reduce((sum, value) => sum + value) / positions.length;
  return meshFromFaces(
    range(count).flatMap((i) =>
      range(8).map((v) => range(3).map((k) => (i + 1) * (positions[3 * v + k] - middle))),
    ),
    range(count).flatMap((i) => range(6).map((f) => range(4).map((k) => 8 * i + corners[4 * f + k]))),
  );
}

/** Two unit squares of about `points` vertices in all, `gap` apart. */
export function plates(points: number, gap: number): Mesh {
  const side = Math.round(Math.sqrt(points / 2));
  const all = range(2 * side * side);
  const rowOf = (v: number) => Math.floor(v / side) % side;
  return meshFromFaces(
    all.map((v) => [(v % side) / side, rowOf(v) / side, v < side * side ? 0 : gap]),
    all.filter((v) => v % side < side - 1 && rowOf(v) < side - 1).map((v) => [v, v + 1, v + side + 1, v + side]),
  );
}

/** Turned about all three axes, so that nothing in it lines up with them. */
export function tilted(mesh: Mesh, angles = [0.7, 0.5, 0.3]): Mesh {
  const positions = mesh.positions.slice();
  angles.forEach((angle, axis) => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    for (let at = 0; at < positions.length; at += 3) {
      const [u, v] = [at + ((axis + 1) % 3), at + ((axis + 2) % 3)];
      [positions[u], positions[v]] = [
        cos * positions[u] - sin * positions[v],
        sin * positions[u] + cos * positions[v],
      ];
    }
  });
  return { ...mesh, positions };
}

/** Triangles round one edge. Every second one is wound the other way. */
export const book = (count: number): Mesh =>
  meshFromFaces(
    [...ring(count, 1, 0.5), [0, 0, 0], [0, 0, 1]],
    range(count).map((i) => (i % 2 ? [count, count + 1, i] : [count + 1, count, i])),
  );

/** Nested cubes that all stand on one floor. */
export function standingCubes(count: number): Mesh {
  const mesh = nestedCubes(count);
  const { positions } = mesh;
  const lifted = (i: number) => positions[i] + Math.abs(positions[i]);
  return { ...mesh, positions: positions.map((value, i) => (i % 3 === 2 ? lifted(i) : value)) };
}

/** Copies of a mesh, each with vertices of its own, at the places that `moved` gives. */
function copies(count: number, mesh: Mesh, moved: (point: Point, copy: number) => number[]): Mesh {
  const [points, faces] = [pointsOf(mesh), facesOf(mesh)];
  return meshFromFaces(
    range(count).flatMap((i) => points.map((point) => moved(point, i))),
    range(count).flatMap((i) => faces.map((face) => face.map((v) => v + i * points.length))),
  );
}

/** Washers round one centre: each lies in the boxes of all the larger ones, and inside none. */
export const concentricRings = (count: number): Mesh =>
  copies(count, pipe(8), ([x, y, z], i) => {
    const radius = i + (Math.hypot(x, y) < 0.95 ? 1 : 1.5);
    return [(radius * x) / Math.hypot(x, y), (radius * y) / Math.hypot(x, y), z];
  });

/** A cube that was pasted again and again, each time a hair further on. */
export const pastedCubes = (count: number): Mesh =>
  copies(count, cube(), (point, i) => point.map((value, axis) => value + (1e-6 * i) / (axis + 1)));

/** Each face with vertices of its own, each moved a little at random, so that every edge is a crack. */
export function cracked(mesh: Mesh, noise: number): Mesh {
  const random = seededRandom(1);
  const positions = gatherPositions(mesh.positions, mesh.corners).map((value) => value + noise * (random() - 0.5));
  return { positions, faceStarts: mesh.faceStarts, corners: identity(mesh.corners.length) };
}

/** A fan whose base lies along one side of a single triangle. */
export const junctions = (count: number): Mesh =>
  meshFromFaces(
    [...range(count + 1).map((i) => [i / count, 0, 0]), [0.5, 1, 0], [0.5, -1, 0]],
    [...range(count).map((i) => [i, i + 1, count + 1]), [count, 0, count + 2]],
  );
