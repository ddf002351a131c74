import { expect, test } from 'vitest';
import { BoxTree, triangleBoxes } from '../mesh/box-tree.ts';
import { identity } from '../mesh/lists.ts';
import { seededRandom } from '../mesh/random.ts';
import { torus } from '../mesh/samples/shapes.ts';
import { book, closedCone, cylinder, nestedCubes, pipe, tilted } from '../mesh/testing/hard-shapes.ts';
import { combined, seeds } from '../mesh/testing/meshes.ts';
import { triangulate } from '../mesh/triangulate.ts';
import { weldExact } from '../mesh/weld.ts';
import { areCollinear } from './measures.ts';
import { visitNearPairs } from './near-pairs.ts';
import { TriangleIndex } from './triangle-index.ts';
import { pairMeets } from './triangle-pair.ts';

const SHAPES = {
  'caps fanned from the centre': (size) => cylinder(size, 'centre'),
  'caps fanned from the rim': (size) => cylinder(size, 'rim'),
  'caps in strips': (size) => cylinder(size, 'strip'),
  'a thin disc': (size) => cylinder(size, 'centre', 0.001),
  'a cone': closedCone,
  'a pipe': pipe,
  'faces on one edge': book,
  'nested cubes': (size) => nestedCubes(size / 4),
};

function searched(mesh, visit) {
  const { positions, vertexOf } = weldExact(mesh.positions);
  const all = triangulate(mesh).map((v) => vertexOf[v]);
  const triangles = all.filter(
    (_, c) => !areCollinear(positions, ...[0, 1, 2].map((k) => 3 * all[c - (c % 3) + k])),
  );
  const count = triangles.length / 3;
  visitNearPairs(new BoxTree(triangleBoxes(positions, triangles)), positions, triangles, identity(count), visit);
  return { positions, triangles, count, meet: (x, y) => pairMeets(positions, triangles, x, y) };
}

test.each(Object.keys(SHAPES))('with %s, every pair that meets is visited, and none twice', (name) => {
  let meeting = 0;
  for (const seed of seeds(8)) {
    const random = seededRandom(seed);
    const shape = SHAPES[name](80);
    const dented = shape.positions.map((value) => (random() < 0.03 ? value + random() - 0.5 : value));
    const together = combined(
      [{ ...shape, positions: dented }],
      [torus(12, 6), 0.5, [random(), 0, 0]],
      [closedCone(70), 0.5],
    );
    const turned = seed % 4 ? tilted(together, [random(), random(), random()]) : together;
    // On a grid, many triangles touch exactly. Far from the origin, rounding is coarse.
    const place = [(x) => x, (x) => Math.round(64 * x), (x) => x + 5e6][seed % 3];
    const visited = [];
    const { positions, triangles, count, meet } = searched(
      { ...turned, positions: turned.positions.map(place) },
      (x, y) => visited.push(1e4 * Math.min(x, y) + Math.max(x, y)),
    );
    const distinct = new Set(visited);
    expect(distinct.size).toBe(visited.length);
    const missed = [];
    const index = new TriangleIndex(positions, triangles);
    for (let y = 0; y < count; y++) {
      const near = new Set();
      index.search(positions, triangles.subarray(3 * y, 3 * y + 3), (x) => near.add(x));
      for (let x = 0; x < y; x++) {
        if (!meet(x, y)) continue;
        meeting++;
        if (!distinct.has(1e4 * x + y) || !near.has(x)) missed.push([x, y]);
      }
    }
    expect(missed).toEqual([]);
  }
  expect(meeting).toBeGreaterThan(500);
});

test.each(Object.keys(SHAPES))('with %s, ten times the size takes under fifteen times the pair tests', (name) => {
  for (const place of [(mesh) => mesh, tilted]) {
    const [small, large] = [400, 4000].map((size) => {
      let pairs = 0;
      searched(place(SHAPES[name](size)), () => pairs++);
      return pairs;
    });
    if (small) expect(large).toBeLessThan(15 * small);
    else expect(large).toBe(0);
  }
});
