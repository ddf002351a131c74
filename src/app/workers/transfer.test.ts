import { expect, test } from 'vitest';
import { modelOf } from '../../formats/model.ts';
import { torus } from '../../mesh/samples/shapes.ts';
import { build, repack } from '../../structures/build.ts';
import { sparesFor } from './large-mesh.ts';
import { copyToSend, restored } from './transfer.ts';

const model = modelOf(torus(300, 100));
const packed = repack(build(model.mesh, 'half-edge'));
const bytes = (array) => Buffer.from(array.buffer, array.byteOffset, array.byteLength);

function expectCopy(got) {
  for (const pick of [
    ({ model }) => model.mesh.positions,
    ({ model }) => model.mesh.corners,
    ({ packed }) => packed.columns.halfEdge.next,
  ]) {
    const [own, copy] = [pick({ model, packed }), pick(got)];
    expect([copy === own, copy.constructor, bytes(copy).equals(bytes(own))]).toEqual([
      false,
      own.constructor,
      true,
    ]);
  }
  expect(got.packed.adapted.corners).toBe(got.model.mesh.corners);
}

test('data that is sent has equal arrays of its own, and those that were one are still one', async () => {
  expectCopy(await copyToSend({ model, packed }));
});

test('a plain spare goes to one job, and a blob to any number', async () => {
  const spares = new WeakMap(await sparesFor({ described: { model, drawing: {} }, packed }));
  const [plain, blob] = [spares.get(packed.columns.halfEdge.next), spares.get(model.mesh.corners)];
  const sent = [await copyToSend({ model, packed }, spares), await copyToSend({ model, packed }, spares)];
  expect(sent.map((each) => each.packed.columns.halfEdge.next === plain)).toEqual([true, false]);
  expect(sent.map((each) => each.model.mesh.corners === blob)).toEqual([true, true]);
  for (const each of sent) expectCopy(await restored(each));
});

test('a spare takes over memory that the worker is done with, but none that the result needs', async () => {
  const done = [(await copyToSend({ packed })).packed.columns.halfEdge, packed.columns];
  const spares = new WeakMap(await sparesFor({ described: { model, drawing: {} }, packed }, done.toReversed()));
  const buffers = Object.values(done[0]).map(({ buffer }) => buffer);
  const taken = [packed.adapted.twin, packed.adapted.faceOf].map((array) => spares.get(array).buffer);
  expect(taken.every((buffer) => buffers.includes(buffer))).toBe(true);
  expectCopy(await restored(await copyToSend({ model, packed }, spares)));
});

test('an array that was stored as a blob comes back', async () => {
  const stored = { corners: { blob: new Blob([Uint8Array.of(7, 0, 0, 0, 0, 1, 0, 0)]), type: 'Int32Array' } };
  expect(await restored(stored)).toEqual({ corners: Int32Array.of(7, 256) });
});
