import { Vector3, Vector4 } from 'three';
import { expect, test } from 'vitest';
import { editModel } from '../algorithms/editing/edit-model.ts';
import { modelOf } from '../formats/model.ts';
import { describe } from '../inspect/file-report.ts';
import { examine } from '../inspect/inspect.ts';
import { faceCount, faceVertices, pointOf } from '../mesh/mesh.ts';
import { seededRandom } from '../mesh/random.ts';
import { torus } from '../mesh/samples/shapes.ts';
import { add, mean } from '../mesh/vector.ts';
import { amendmentOf } from './amendment.ts';
import { buildTree } from './bvh.ts';
import { baseOf, prepareDrawing, toScene } from './drawing.ts';
import { Layers } from './layers.ts';
import { sharedUniforms } from './materials.ts';
import { Rays } from './rays.ts';

const triangles = torus(100, 70);
const quads = torus(100, 70, 4);

function drawingOf(model, frame) {
  const inspection = examine(model);
  return prepareDrawing(model, inspection, describe(model, inspection).spots, frame);
}

/** Every triangle, line and dot that three.js would draw, by its coordinates, in no order. */
function drawn(layers) {
  const sums = { Mesh: [], LineSegments: [], Points: [] };
  for (const { geometry, type } of layers.root.children) {
    const size = { Mesh: 3, LineSegments: 2, Points: 1 }[type];
    for (const { start, count } of geometry.groups)
      for (let at = start; at < start + count; at += size) {
        let sum = 0;
        for (let k = 0; k < 3 * size; k++) {
          const corner = at + Math.floor(k / 3);
          sum +=
            Math.sqrt(k + 2) *
            geometry.attributes.position.array[3 * (geometry.index?.array[corner] ?? corner) + (k % 3)];
        }
        sums[type].push(sum);
      }
  }
  return Object.values(sums).map((each) => Buffer.from(Float64Array.from(each).sort().buffer).toString('base64'));
}

function view() {
  let trees = 0;
  const start = (mesh) => ({ tree: Promise.resolve(++trees).then(() => buildTree(mesh)), stop() {} });
  const [layers, rays] = [new Layers(sharedUniforms(), () => {}), new Rays(new Vector4(0, 0, 0, -1), { start })];
  async function show(drawing) {
    layers.setMesh(drawing, drawing);
    rays.setMesh(drawing);
    await rays.ready;
    return { layers, rays, trees };
  }
  return show;
}

test.each([
  [
    'triangles',
    triangles,
    ['splitEdge', 'flip', 'collapse', 'moveVertex', 'deleteFace', 'deleteVertex', 'splitFace'],
  ],
  ['quads', quads, ['splitEdge', 'deleteEdge', 'moveVertex', 'splitFace', 'deleteFace']],
])(
  'after edits of %s, and on the way back, an amended picture is the one drawn anew',
  async (_, mesh, operations) => {
    const random = seededRandom(5);
    let model = modelOf(mesh);
    const first = drawingOf(model);
    const show = view();
    await show(first);
    const steps = [{ drawing: first, near: pointOf(mesh, 0) }];
    for (const operation of operations) {
      const vertices = [...faceVertices(model.mesh, Math.floor(random() * faceCount(model.mesh)))];
      const near = mean(vertices.map((v) => pointOf(model.mesh, v)));
      const [from, to] = vertices;
      model = editModel(
        model,
        { operation, from, to, vertex: from, at: add(near, [0.01, 0.02, 0]) },
        'half-edge',
      ).model;
      const drawing = drawingOf(model, first);
      const amendment = amendmentOf(first, drawing);
      expect(amendment.triangles.added.length, operation).toBeLessThan(20 * steps.length);
      steps.push({ drawing: { ...drawing, amended: { base: baseOf(first), amendment } }, near });
    }
    for (const { drawing, near } of [...steps.slice(1), steps[2], steps[0]]) {
      const [amended, anew] = [await show(drawing), await view()({ ...drawing, amended: undefined })];
      expect(amended.trees).toBe(1);
      expect(drawn(amended.layers)).toEqual(drawn(anew.layers));
      for (let ray = 0; ray < 100; ray++) {
        const [eye, aside] = [3, 0.02].map((size) =>
          new Vector3(random(), random(), random()).subScalar(0.5).setLength(size),
        );
        const direction = aside
          .add(new Vector3(...toScene(first, near)))
          .sub(eye)
          .normalize();
        expect(amended.rays.cast(eye, direction)).toEqual(anew.rays.cast(eye, direction));
      }
    }
  },
);

test('a change to the whole mesh is no amendment', () => {
  const model = modelOf(triangles);
  const first = drawingOf(model);
  for (const edit of [{ operation: 'smooth', rounds: 1 }, { operation: 'subdivide' }])
    expect(amendmentOf(first, drawingOf(editModel(model, edit, 'half-edge').model, first))).toBeUndefined();
});
