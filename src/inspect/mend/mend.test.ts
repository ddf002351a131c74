import { expect, test } from 'vitest';
import { modelOf } from '../../formats/model.ts';
import { facesOf, meshFromFaces, pointOf, pointsOf } from '../../mesh/mesh.ts';
import { seededRandom } from '../../mesh/random.ts';
import { SAMPLES } from '../../mesh/samples/index.ts';
import { cube, icosphere, rows } from '../../mesh/samples/shapes.ts';
import { combined, damaged, randomSoup, sampleMesh, seeds } from '../../mesh/testing/meshes.ts';
import { examine } from '../inspect.ts';
import { mend } from './mend.ts';
import { MEND_ALL } from './order.ts';

function after(mesh, ...steps) {
  const before = structuredClone(mesh);
  const { model, unmended } = mend(
    modelOf(mesh),
    steps.map((step) => (typeof step === 'string' ? { kind: step } : step)),
  );
  expect(mesh).toEqual(before);
  return { mesh: model.mesh, unmended: unmended.join(' '), ...examine(model).report };
}
const outlines = (mesh) => facesOf(mesh).map((face) => face.map((v) => pointOf(mesh, v)));
const TANGLES = [
  ...seeds(400).map((seed) => randomSoup(seed)),
  ...seeds(30).map((seed) => damaged('icosphere', seed)),
];

test('after a split nothing is non-manifold, and no face is lost or moved', () => {
  for (const tangle of TANGLES) {
    const { mesh, counts } = after(tangle, 'split');
    expect(counts).toMatchObject({ nonManifoldEdges: 0, nonManifoldVertices: 0, collapsedFaces: 0 });
    expect(outlines(mesh)).toEqual(outlines(tangle));
  }
});

test('filling holes never makes anything non-manifold, and leaves none without saying so', () => {
  for (const tangle of TANGLES) {
    const { counts, unmended } = after(tangle, 'split', 'orient', 'fill');
    expect(counts).toMatchObject({ nonManifoldEdges: 0, nonManifoldVertices: 0 });
    if (counts.boundaryEdges) expect(unmended).toMatch(/Not filled/);
    if (counts.misorientedEdges) expect(unmended).toMatch(/cannot be oriented/);
  }
});

test('any winding of a hollow ball becomes outward, with the cavity still a cavity', () => {
  const hollow = combined([icosphere(1), 2], [icosphere(1), -1]);
  for (const seed of seeds(20)) {
    const random = seededRandom(seed);
    const { counts, measures } = after(
      meshFromFaces(
        pointsOf(hollow),
        facesOf(hollow).map((face) => (random() < seed / 20 ? face.toReversed() : face)),
      ),
      'orient',
    );
    expect(counts).toMatchObject({ misorientedEdges: 0, invertedShells: 0 });
    expect(measures.volume).toBeCloseTo(after(hollow).measures.volume);
  }
});

test('a Möbius strip is left alone, with the reason', () => {
  const { mesh, unmended } = after(sampleMesh('moebius'), 'orient');
  expect([mesh, unmended]).toEqual([sampleMesh('moebius'), expect.stringContaining('cannot be oriented')]);
});

test('only the chosen hole is filled', () => {
  expect(after(sampleMesh('cylinder'), { kind: 'fill', holes: [1] }).counts).toMatchObject({
    boundaryLoops: 1,
    misorientedEdges: 0,
  });
  const lidless = meshFromFaces(pointsOf(cube()), facesOf(cube()).slice(1));
  expect(after(lidless, 'fill').measures).toEqual({ area: 24, volume: 8 });
});

test('a weld counts the faces that it collapses', () => {
  const mesh = meshFromFaces(rows('0 0 0, 1 0 0, 0 1 0, 1.001 0 0'), rows('0 1 2, 1 3 2'));
  expect(after(mesh, { kind: 'weld', distance: 0.01 }).counts).toMatchObject({
    vertices: 3,
    faces: 1,
    collapsedFaces: 1,
  });
});

test('every mend together leaves the broken asset sound', () => {
  const broken = SAMPLES.find(({ id }) => id === 'broken').make();
  const { counts } = after(broken, ...MEND_ALL.map((kind) => ({ kind, distance: 0 })));
  for (const key of [
    'boundaryEdges',
    'invalidFaces',
    'collapsedFaces',
    'duplicateFaces',
    'isolatedVertices',
    'nonManifoldEdges',
    'nonManifoldVertices',
    'misorientedEdges',
    'invertedShells',
  ]) {
    expect(counts[key], key).toBe(0);
  }
});
