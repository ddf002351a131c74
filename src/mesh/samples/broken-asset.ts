import { facesOf, type Mesh, meshFromFaces, type Point, pointsOf } from '../mesh.ts';
import { add, mix, scale } from '../vector.ts';
import { cube, rows, tetrahedron } from './shapes.ts';

/** A shelf of small solids, each with its own fault. Every cube lists its front face first, then its right and top. */
export function brokenAsset(): Mesh {
  const points: Point[] = [];
  const faces: number[][] = [];
  const vertex = (point: Point) => points.push(point) - 1;
  const place = (shape: Mesh, at: Point, size = 1) => {
    const first = points.length;
    for (const point of pointsOf(shape)) vertex(add(at, scale(point, size)));
    return { first, own: facesOf(shape).map((face) => face.map((v) => v + first)) };
  };

  // A hole, and beside it a vertex in no face.
  faces.push(...place(cube(), [-5.1, 1.9, 0]).own.slice(1));
  vertex([-3.4, 3.4, 0]);

  // A flipped face.
  const flipped = place(cube(), [-1.7, 1.9, 0]).own;
  faces.push(flipped[0].toReversed(), ...flipped.slice(1));

  // A fin on an edge, stored twice.
  const finned = place(cube(), [1.7, 1.9, 0]);
  const fin = [finned.first + 6, finned.first + 7, vertex([1.7, 4, 1.4])];
  faces.push(...finned.own, fin, fin);

  // Two solids that share one vertex.
  const pinched = place(cube(), [5.1, 1.9, 0]);
  const spike = place(tetrahedron(), [6.6, 3.4, 1.5], -0.5).own;
  points.splice(pinched.first + 8, 1);
  const joined = spike.map((face) => face.map((v) => (v === pinched.first + 8 ? pinched.first + 7 : v - 1)));
  faces.push(...pinched.own, ...joined.map((face) => face.toReversed()));

  // A seam: the front face has its own copies of its vertices.
  const seamed = place(cube(), [-5.1, -1.9, 0]).own;
  faces.push(
    seamed[0].map((v) => vertex(points[v])),
    ...seamed.slice(1),
  );

  // Inside out.
  faces.push(...place(cube(), [-1.7, -1.9, 0]).own.map((face) => face.toReversed()));

  // A sliver of no area closes a T-junction.
  const slivered = place(cube(), [1.7, -1.9, 0]);
  const [a, b, c, d] = slivered.own[0];
  const middle = vertex(mix(points[c], points[d], 0.5));
  faces.push([a, b, c, middle, d], [c, d, middle], ...slivered.own.slice(1));

  // One solid through another.
  faces.push(...place(cube(), [5.1, -1.9, 0]).own, ...place(tetrahedron(), [5.3, -1.7, 1.1], 0.55).own);

  // A collapsed face, and one that names a missing vertex.
  faces.push(...rows(`0 1 1, 0 1 ${points.length + 10}`));
  return meshFromFaces(points, faces);
}
