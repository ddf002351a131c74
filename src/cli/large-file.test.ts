import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { STLLoader } from 'three/addons/loaders/STLLoader.js';
import { expect, onTestFinished, test } from 'vitest';
import { readMesh } from '../formats/read.ts';
import { writeBinaryStl } from '../formats/write-binary.ts';
import { gatherPositions } from '../mesh/mesh.ts';
import { torus } from '../mesh/samples/shapes.ts';
import { readLargeFile } from './large-file.ts';

const stl = () => Buffer.concat([...writeBinaryStl({ mesh: torus(150, 71) })]);

function onDisk(bytes) {
  const folder = mkdtempSync(join(tmpdir(), 'meshwalk-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'mesh'), bytes);
  return join(folder, 'mesh');
}

test.each([
  ['auto', 10_650],
  ['off', 63_900],
])('read in pieces with the weld %s, it has the corners that three.js finds', async (weld, vertices) => {
  const bytes = stl().fill('COLOR=', 0, 6);
  const { mesh, ...about } = await readLargeFile(onDisk(bytes), { weld });
  const theirs = new STLLoader().parse(Uint8Array.from(bytes).buffer).attributes.position.array;
  expect(gatherPositions(mesh.positions, mesh.corners).findIndex((value, i) => value !== theirs[i])).toBe(-1);
  expect([mesh.corners.length, mesh.positions.length]).toEqual([theirs.length / 3, 3 * vertices]);
  expect(about.extras).toEqual(['STL colours']);
  expect({ ...(await readMesh(bytes, { weld })), mesh: undefined }).toEqual(about);
});

test('a fault is named by its byte in the file, not in the piece', async () => {
  const [bytes, at] = [stl(), 84 + 50 * 20_000 + 16];
  bytes.writeFloatLE(NaN, at);
  await expect(readLargeFile(onDisk(bytes), {})).rejects.toThrow(`${at}`);
});

test('a file of another length or kind is left to the other readers', async () => {
  for (const bytes of [stl().subarray(0, -1), stl().fill('PK\x03\x04', 0, 4)])
    expect(await readLargeFile(onDisk(bytes), {})).toBeUndefined();
});
