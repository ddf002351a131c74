import { expect, test } from 'vitest';
import { seededRandom } from './random.ts';
import { seeds } from './testing/meshes.ts';
import { UnionFind } from './union-find.ts';
import { distance } from './vector.ts';
import { weldExact, weldWithin } from './weld.ts';

test('an exact weld takes −0 for 0, and nothing else for equal', () => {
  expect([...weldExact(Float64Array.of(0, 1, 2, -0, 1, 2, 5e-324, 1, 2)).vertexOf]).toEqual([0, 0, 1]);
});

test('a weld by distance equals comparing every pair', () => {
  for (const seed of seeds(40)) {
    const random = seededRandom(seed);
    const points = Array.from({ length: 120 }, () => [random() - 0.5, random() - 0.5, random() - 0.5]);
    const reach = 0.25 * random();
    const groups = new UnionFind(points.length);
    for (const i of points.keys())
      for (let j = 0; j < i; j++) if (distance(points[i], points[j]) <= reach) groups.join(i, j);
    expect(weldWithin(Float64Array.from(points.flat()), reach).vertexOf).toEqual(groups.number().setOf);
  }
});
