import { expect, test } from 'vitest';
import { modelOf } from '../formats/model.ts';
import { examine } from '../inspect/inspect.ts';
import { boundsOf, meshFromTriangles } from '../mesh/mesh.ts';
import { cube, torus } from '../mesh/samples/shapes.ts';
import { triangulate } from '../mesh/triangulate.ts';
import { coarsened } from './coarse.ts';
import { placeInScene } from './drawing.ts';

const surfaceOf = (mesh) => ({
  positions: placeInScene(mesh, boundsOf(mesh)).positions,
  triangles: triangulate(mesh),
});
const measuresOf = ({ positions, triangles }) =>
  examine(modelOf(meshFromTriangles(Float64Array.from(positions), triangles))).report.measures;

test('a coarse copy has far fewer triangles, and the same area and volume to a hundredth', () => {
  const fine = surfaceOf(torus(600, 300));
  const coarse = coarsened(fine);
  expect(coarse.triangles.length).toBeLessThan(fine.triangles.length / 3);
  for (const key of ['area', 'volume']) expect(measuresOf(coarse)[key] / measuresOf(fine)[key]).toBeCloseTo(1, 2);
});

test('triangles that are larger than a cell stay as they are', () => {
  const surface = surfaceOf(cube());
  expect(coarsened(surface)).toEqual(surface);
});
