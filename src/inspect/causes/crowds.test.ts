import { expect, test } from 'vitest';
import { modelOf } from '../../formats/model.ts';
import { meshFromFaces } from '../../mesh/mesh.ts';
import { cracked, cylinder, junctions, tilted } from '../../mesh/testing/hard-shapes.ts';
import { combined } from '../../mesh/testing/meshes.ts';
import { examine } from '../inspect.ts';

const countsOf = (mesh) => examine(modelOf(mesh)).report.counts;

test.each([1e-7, 1e-5])('with thousands of long thin triangles %d apart, every edge is a crack', (noise) => {
  const counts = countsOf(tilted(cracked(cylinder(1200, 'centre'), noise)));
  expect(counts).toMatchObject({ crackEdges: 14_400, holes: 0, borderEdges: 0, tJunctions: 0 });
});

test('every one of thousands of T-junctions on an edge is found', () => {
  expect(countsOf(tilted(junctions(3000)))).toMatchObject({ tJunctions: 2999, holes: 0, borderEdges: 4 });
});

test('of many frames in one another, each two have one hole between them', () => {
  const square = (size) => [
    [-size, -size, 0],
    [size, -size, 0],
    [size, size, 0],
    [-size, size, 0],
  ];
  const frame = (size) =>
    meshFromFaces(
      [...square(size), ...square(size + 1)],
      [0, 1, 2, 3].map((i) => [i, i + 4, ((i + 1) % 4) + 4, (i + 1) % 4]),
    );
  const frames = combined(...Array.from({ length: 50 }, (_, i) => [frame(2 * i + 1)]));
  expect(countsOf(frames)).toMatchObject({ holes: 50, borderEdges: 4, crackEdges: 0 });
});
