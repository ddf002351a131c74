import { Vector3 } from 'three';
import { ExtendedTriangle } from 'three-mesh-bvh';
import { expect, test } from 'vitest';
import { facesOf, meshFromFaces } from '../mesh/mesh.ts';
import { seededRandom } from '../mesh/random.ts';
import { cube, rows } from '../mesh/samples/shapes.ts';
import { book } from '../mesh/testing/hard-shapes.ts';
import { combined, sampleMesh, seeds } from '../mesh/testing/meshes.ts';
import { findSelfIntersections } from './intersections.ts';
import { trianglesMeet } from './triangle-pair.ts';

test('random triangles meet as another library says', () => {
  for (const seed of seeds(20)) {
    const random = seededRandom(seed);
    const faces = Array.from({ length: 80 }, (_, f) => [3 * f, 3 * f + 1, 3 * f + 2]);
    const points = faces.flatMap((face) => {
      const centre = [random(), random(), random()];
      return face.map(() => centre.map((value) => 4 * value + random()));
    });
    const triangles = faces.map((face) =>
      Object.assign(new ExtendedTriangle(...face.map((v) => new Vector3(...points[v]))), { needsUpdate: true }),
    );
    const meeting = [...faces.keys()].filter((f) =>
      triangles.some((other, g) => g !== f && triangles[f].intersectsTriangle(other)),
    );
    expect([...findSelfIntersections(meshFromFaces(points, faces))]).toEqual(meeting);
  }
});

test.each([
  ['touching at a point inside', '1 1 0, 1 1 3, 2 1 3', true],
  ['a hair above it', '1 1 1e-300, 1 1 3, 2 1 3', false],
  ['inside it, in its plane', '1 1 0, 2 1 0, 1 2 0', true],
  ['beside it, in its plane', '3 3 0, 5 3 0, 3 5 0', false],
  ['sharing only a corner', '0 0 0, -1 0 0, 0 -1 0', false],
  ['sharing a corner and passing through', '0 0 0, 1 1 1, 1 1 -1', true],
  ['sharing a corner and part of an edge', '0 0 0, 2 0 0, 0 0 1', true],
  ['sharing an edge', '0 0 0, 4 0 0, 1 -1 0', false],
  ['folded over an edge', '0 0 0, 4 0 0, 1 1 0', true],
  ['passing through, but of no area', '1 1 -1, 1 1 1, 1 1 2', false],
])('a triangle %s', (_, other, meets) => {
  for (const second of rows('3 4 5, 4 5 3, 5 4 3')) {
    for (const first of rows('0 1 2, 1 2 0, 2 0 1')) {
      expect(
        findSelfIntersections(meshFromFaces(rows(`0 0 0, 4 0 0, 0 4 0, ${other}`), [first, second])),
      ).toHaveLength(meets ? 2 : 0);
    }
  }
});

test('the shortcut at a great fan misses nothing', () => {
  const random = seededRandom(5);
  const rim = Array.from({ length: 300 }, (_, i) => [Math.cos(i / 40), Math.sin(i / 40), 0.2 * (random() - 0.5)]);
  const mesh = meshFromFaces(
    [[0, 0, 0], ...rim],
    rim.slice(1).map((_, i) => [0, i + 1, i + 2]),
  );
  const faces = facesOf(mesh).map((face) => face.map((v) => 3 * v));
  const meeting = [...faces.keys()].filter((f) =>
    faces.some((other, g) => g !== f && trianglesMeet(mesh.positions, ...faces[f], ...other)),
  );
  expect(meeting.length).toBeGreaterThan(10);
  expect([...findSelfIntersections(mesh)]).toEqual(meeting);
});

test('of the samples, only the broken one meets itself', () => {
  for (const id of ['torus', 'dual', 'moebius', 'cone'])
    expect(findSelfIntersections(sampleMesh(id))).toHaveLength(0);
  expect(findSelfIntersections(sampleMesh('broken')).length).toBeGreaterThan(0);
});

test('pages of a book meet only where one lies on another, and copies of a face all meet', () => {
  const { positions, ...faces } = book(300);
  // Doubling is exact, so page 7 lies flat on page 100.
  positions.set([2 * positions[300], 2 * positions[301], 0.25], 21);
  expect([...findSelfIntersections({ positions, ...faces })]).toEqual([7, 100]);
  const copies = combined(...Array(200).fill([cube()]), [cube(), 1, [5, 0, 0]]);
  expect([...findSelfIntersections(copies)]).toEqual([...Array(1200).keys()]);
});
