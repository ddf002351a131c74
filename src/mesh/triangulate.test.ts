import { expect, test } from 'vitest';
import { facesOf, meshFromFaces, meshFromTriangles, pointOf } from './mesh.ts';
import { seededRandom } from './random.ts';
import { rows } from './samples/shapes.ts';
import { randomSoup, seeds } from './testing/meshes.ts';
import { triangulate } from './triangulate.ts';
import { areaNormal } from './vector.ts';

function expectExactCover(outline) {
  const points = outline.map(([x, y]) => [x, y, 0]);
  const mesh = meshFromFaces(points, [[...points.keys()]]);
  const areas = facesOf(meshFromTriangles(mesh.positions, triangulate(mesh))).map(
    (face) => areaNormal(face.map((v) => pointOf(mesh, v)))[2],
  );
  expect(areas).toHaveLength(points.length - 2);
  expect(Math.min(...areas)).toBeGreaterThan(0);
  expect(areas.reduce((a, b) => a + b)).toBeCloseTo(areaNormal(points)[2], 9);
}

test('concave polygons are covered exactly', () => {
  for (const seed of seeds(200)) {
    const random = seededRandom(seed);
    const size = 4 + (seed % 30);
    const radii = Array.from({ length: size }, () => 0.1 + random());
    expectExactCover(
      radii.map((radius, i) => [Math.cos, Math.sin].map((wave) => radius * wave((2 * Math.PI * i) / size))),
    );
  }
});

test('collinear corners are kept, in triangles that have area', () => {
  for (const outline of [
    '0 0, 1 0, 2 0, 1 1',
    '0 0, 1 0, 2 0, 3 0, 3 1, 3 2, 2 2, 2 1, 1 1, 0 1',
    '0 0, 1 0, 2 0, 2 1, 2 2, 1 2, 0 2, 0 1',
  ]) {
    const corners = rows(outline);
    for (const start of corners.keys()) expectExactCover([...corners.slice(start), ...corners.slice(0, start)]);
  }
});

test('tangled faces keep every side, and no triangle repeats a vertex', () => {
  const netSides = (faces) => {
    const net = {};
    for (const face of faces) {
      face.forEach((a, i) => {
        const b = face[(i + 1) % face.length];
        const key = [a, b].sort().join();
        net[key] = (net[key] ?? 0) + Math.sign(a - b);
      });
    }
    return Object.fromEntries(Object.entries(net).filter(([, count]) => count));
  };
  for (const seed of seeds(500)) {
    const mesh = randomSoup(seed);
    const triangles = facesOf(meshFromTriangles(mesh.positions, triangulate(mesh)));
    expect(triangles.every((face) => new Set(face).size === 3)).toBe(true);
    expect(netSides(triangles)).toEqual(netSides(facesOf(mesh)));
  }
});
