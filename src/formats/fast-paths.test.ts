import fc from 'fast-check';
import { expect, test } from 'vitest';
import { identity } from '../mesh/lists.ts';
import { meshFromFaces, meshFromTriangles } from '../mesh/mesh.ts';
import { seededRandom } from '../mesh/random.ts';
import { bytesOfText } from '../mesh/testing/meshes.ts';
import { readObj } from './obj/read.ts';
import { inOnePiece } from './pieces.ts';
import { readMesh } from './read.ts';
import { asIndex } from './soup.ts';
import { writeBinaryStl } from './write-binary.ts';

const objOf = (text) => readObj(inOnePiece(bytesOfText(text)), { progress() {} });

test('runs of OBJ lines give the numbers that the language reads, and their lines', () => {
  const coordinate = fc.stringMatching(/^-?[0-9]{1,11}(\.[0-9]{0,12})?$/);
  const corner = fc.stringMatching(/^[0-9]{1,11}(\/[0-9]{0,5}\/[0-9]{1,5})?$/);
  const line = fc.oneof(
    fc.array(coordinate, { minLength: 3, maxLength: 3 }).map((words) => ['v', ...words]),
    fc.array(corner, { minLength: 3, maxLength: 20, size: 'max' }).map((words) => ['f', ...words]),
  );
  fc.assert(
    fc.property(
      fc.array(line, { size: 'medium' }),
      fc.constantFrom('\n', '\r\n'),
      fc.boolean(),
      (lines, end, ended) => {
        const soup = objOf(lines.map((words) => words.join(' ')).join(end) + (ended ? end : ''));
        const wordsOf = (kind) => lines.flatMap(([first, ...words]) => (first === kind ? words : []));
        const linesOf = (kind) => lines.flatMap(([first], i) => (first === kind ? [i + 1] : []));
        expect([...soup.points.toArray()]).toEqual(wordsOf('v').map(Number));
        expect([...soup.corners.toArray()]).toEqual(
          wordsOf('f').map((word) => asIndex(Number.parseInt(word, 10) - 1)),
        );
        expect([...soup.vertexLines.toArray()]).toEqual(linesOf('v'));
        expect([...soup.faceLines.toArray()]).toEqual(linesOf('f'));
      },
    ),
    { seed: 1, numRuns: 200 },
  );
});

test.each([...':;<=>?*!é'])('“%s” among four digits is refused, with its line', (stray) => {
  for (const line of [`v 0.12${stray}456 0 0`, `f 12${stray}456 2 3`])
    expect(() => objOf(`v 0 0 0\n${line}\nv 0 0 0\n`)).toThrow(/line 2/i);
});

test.each([3, 20, 5000])('binary STL welds as a Map does, with %i values on each axis', async (values) => {
  const random = seededRandom(values);
  const corners = identity(3 * 4000);
  // Corners of one triangle differ in x, so that none collapses.
  const positions = Float64Array.from({ length: 3 * corners.length }, (_, i) =>
    i % 3 ? Math.floor(random() * values) / 4 : i % 9,
  );
  const file = new Uint8Array(Buffer.concat([...writeBinaryStl({ mesh: meshFromTriangles(positions, corners) })]));
  const numbers = new Map();
  const expected = corners.map((c) => {
    const key = positions.subarray(3 * c, 3 * c + 3).join();
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key);
  });
  const { mesh } = await readMesh(file);
  expect(mesh.corners).toEqual(expected);
  expect(mesh.positions.join()).toBe([...numbers.keys()].join());
  expect((await readMesh(file, { weld: 'off' })).mesh).toEqual(meshFromTriangles(positions, corners));
});

test.each(['\n', '\r\n', '\r'])('runs of UVs and normals are passed over with their lines counted: %j', (end) => {
  const run = (line) => Array(150).fill(line);
  const lines = [
    'v 0 0 0',
    ...run('vt 0.25\t0.5'),
    'v 1 0 0',
    ...run('vn 0 0 1'),
    'vt 1',
    'v 0 1 0',
    'f 1/100/100 2/1/1 3//1',
    'vn 1 0 0',
  ];
  const soup = objOf(lines.join(end));
  expect([...soup.vertexLines.toArray(), ...soup.faceLines.toArray()]).toEqual([1, 152, 304, 305]);
  expect([...soup.corners.toArray()]).toEqual([0, 1, 2]);
  expect([...soup.extras]).toEqual(['UVs', 'normals']);
});

test.each([
  ['little', 'float', 'Float32'],
  ['big', 'double', 'Float64'],
])('runs of %s-endian PLY records pass over other properties', async (order, type, setter) => {
  const random = seededRandom(1);
  const points = Array.from({ length: 600 }, () => [random(), random(), random()].map(Math.fround));
  const faces = points.map((_, f) => Array.from({ length: 3 + (f % 4) }, (_, k) => (f + k) % points.length));
  const header = `ply\nformat binary_${order}_endian 1.0\nelement vertex 600\nproperty uchar red
property ${type} z\nproperty ${type} x\nproperty ${type} y\nelement face 600\nproperty uchar flags
property list uchar uint vertex_indices\nproperty int label\nend_header\n`;
  const number = (kind) => (value) => {
    const bytes = new Uint8Array(kind.slice(-2) / 8);
    new DataView(bytes.buffer)[`set${kind}`](0, value, order === 'little');
    return [...bytes];
  };
  const file = Uint8Array.from([
    ...bytesOfText(header),
    ...points.flatMap(([x, y, z]) => [9, ...[z, x, y].flatMap(number(setter))]),
    ...faces.flatMap((face) => [9, face.length, ...[...face, 77].flatMap(number('Int32'))]),
  ]);
  for (const attributes of [false, true])
    expect((await readMesh(file, { attributes })).mesh).toEqual(meshFromFaces(points, faces));
  await expect(readMesh(file.subarray(0, -2))).rejects.toThrow(/truncated/);
});
