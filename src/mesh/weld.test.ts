import { expect, test } from 'vitest';
import { pointsOf } from './mesh.ts';
import { groupNearPoints } from './near-points.ts';
import { seededRandom } from './random.ts';
import { plates, tilted } from './testing/hard-shapes.ts';
import { seeds } from './testing/meshes.ts';
import { UnionFind } from './union-find.ts';
import { distance, dot, subtract } from './vector.ts';
import { weldExact, weldWithin } from './weld.ts';

test('an exact weld takes −0 for 0, and nothing else for equal', () => {
  expect([...weldExact(Float64Array.of(0, 1, 2, -0, 1, 2, 5e-324, 1, 2)).vertexOf]).toEqual([0, 0, 1]);
});

test('a weld by distance equals comparing every pair', () => {
  for (const seed of seeds(40)) {
    const random = seededRandom(seed);
    const points = Array.from({ length: 120 }, () => [random() - 0.5, random() - 0.5, random() - 0.5]);
    // Some have a few copies of their points, and some mostly copies.
    for (let i = (seed % 3) ** 2 * 90; i > 0; i--) points.push(points[Math.floor(120 * random())]);
    const reach = 0.25 * random();
    const groups = new UnionFind(points.length);
    for (const i of points.keys())
      for (let j = 0; j < i; j++) if (distance(points[i], points[j]) <= reach) groups.join(i, j);
    expect(weldWithin(Float64Array.from(points.flat()), reach).vertexOf).toEqual(groups.number().setOf);
  }
});

test('a weld of dense tilted sheets, at about their distance, equals comparing every pair', () => {
  for (const seed of seeds(24)) {
    const random = seededRandom(seed);
    const sheets = plates(800, 2);
    const rough = sheets.positions.map((value) => value + (seed % 3) * 1e-4 * random());
    const mesh = tilted({ ...sheets, positions: rough }, [random(), random(), random()]);
    const points = pointsOf(mesh);
    const reach = 2 - 3e-4 * random() * (seed % 2);
    const groups = new UnionFind(points.length);
    for (const [i, a] of points.entries()) {
      for (let j = 0; j < i; j++) {
        const apart = subtract(a, points[j]);
        if (Math.sqrt(dot(apart, apart)) <= reach) groups.join(i, j);
      }
    }
    expect(weldWithin(mesh.positions, reach).vertexOf).toEqual(groups.number().setOf);
  }
});

test('two plates just out of reach take work in proportion to their points', () => {
  const [small, large] = [6000, 60_000].map((size) =>
    groupNearPoints(tilted(plates(size, 0.20001)).positions, 0.2),
  );
  expect(large.groups.number().count).toBe(2);
  expect(large.looks).toBeLessThan(15 * small.looks);
});
