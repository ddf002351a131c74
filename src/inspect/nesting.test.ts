import { expect, test } from 'vitest';
import { identity } from '../mesh/lists.ts';
import { seededRandom } from '../mesh/random.ts';
import { cube, icosphere, torus } from '../mesh/samples/shapes.ts';
import { concentricRings, cylinder, nestedCubes, standingCubes, tilted } from '../mesh/testing/hard-shapes.ts';
import { combined, seeds } from '../mesh/testing/meshes.ts';
import { ClosedShells } from './closed-shells.ts';
import { depthsOf } from './nesting.ts';
import { survey } from './survey.ts';

test('depths in a nest whose shells may cross equal those from trying every pair', () => {
  for (const seed of seeds(12)) {
    const random = seededRandom(seed);
    const nest = Array.from({ length: 50 }, (_, i) => {
      const stray = random() < 0.15;
      const shape = stray ? [cube(), torus(8, 4)][i % 2] : icosphere(0);
      const size = 1.2 ** i * (random() < 0.5 ? -1 : 1);
      return [shape, size, [0, 1, 2].map(() => size * random() * (stray ? 0.5 : 0.02))];
    });
    const surveyed = survey(combined(...nest, [cube(), 0.01], [cube(), 0.01, [0.1, 0, 0]]));
    const shells = [...identity(surveyed.components.count)];
    const sizes = surveyed.measures.volumes.map(Math.abs);
    const closed = new ClosedShells(surveyed);
    const depths = depthsOf(closed, shells);
    expect(closed.tests).toBeLessThan(shells.length ** 2 / 2);
    expect(Math.max(...depths)).toBeGreaterThan(30);
    expect(depths).toEqual(
      shells.map(
        (shell) => shells.filter((outer) => sizes[outer] > sizes[shell] && closed.holds(outer, shell)).length,
      ),
    );
  }
});

test('cubes inside one another take a few tests each', () => {
  for (const mesh of [nestedCubes(1000), tilted(nestedCubes(1000))]) {
    const closed = new ClosedShells(survey(mesh));
    const shells = [...identity(1000)];
    expect(depthsOf(closed, shells)).toEqual(shells.toReversed());
    expect(closed.tests).toBeLessThan(3000);
  }
});

test('so do cubes that stand on one floor, and concentric rings', () => {
  const cases = [
    [standingCubes(500), (shell) => 499 - shell],
    [concentricRings(200), () => 0],
    [tilted(concentricRings(200)), () => 0],
    [combined([concentricRings(200)], [cube(), 1000], [cube(), 2000]), (shell) => Math.min(2, 201 - shell)],
  ];
  for (const [mesh, depthOf] of cases) {
    const closed = new ClosedShells(survey(mesh));
    const shells = [...closed.sizes.keys()];
    expect(depthsOf(closed, shells)).toEqual(shells.map(depthOf));
    expect(closed.tests).toBeLessThan(12 * shells.length);
  }
});

test('specks in and round a prism of long thin triangles are placed as their distance from its axis says', () => {
  const random = seededRandom(1);
  const places = Array.from({ length: 600 }, () => [2 * random() - 1, 2 * random() - 1, 4 * random() - 0.5]).filter(
    ([x, y, z]) => Math.min(Math.abs(Math.hypot(x, y) - 1), Math.abs(z), Math.abs(z - 3)) > 0.01,
  );
  const mesh = combined(
    [cylinder(500, 'centre')],
    ...[...places, [0, 0, 1]].map((place) => [icosphere(0), 1e-3, place]),
  );
  for (const placed of [mesh, tilted(mesh)]) {
    const closed = new ClosedShells(survey(placed));
    expect([...places, [0, 0, 1]].map((_, i) => closed.holds(0, i + 1))).toEqual([
      ...places.map(([x, y, z]) => Math.hypot(x, y) < 1 && z > 0 && z < 3),
      true,
    ]);
  }
});
