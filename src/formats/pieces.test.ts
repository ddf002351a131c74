import { expect, test } from 'vitest';
import { seededRandom } from '../mesh/random.ts';
import { bytesOfText, seeds } from '../mesh/testing/meshes.ts';
import { readInPieces, readMesh } from './read.ts';

/** Like a file on disk, it writes each piece over the last. */
function inPieces(bytes, size) {
  const buffer = new Uint8Array(bytes.length);
  function at(start, length) {
    const piece = bytes.subarray(start, start + length);
    buffer.fill(120).set(piece);
    return buffer.subarray(0, piece.length);
  }
  return { length: bytes.length, at, size };
}

const LINES = [
  ...[
    'v 1.5 -2 0.25',
    'v 1e2 2 3 0.1 0.2 0.3',
    'v 4 \\\n5 \\  \r\n6',
    'v 1,5 2 3',
    'v nan 0 0',
    'vt 0.5 0.25',
    'vn 0 0 1',
  ],
  ...['f 1 2 3', 'f 1/1/1 2/1/1 -1/1/1', 'f 1 \\\n2 3', 'f 3 2 1 4', 'g lid', 'o C:\\box', 'usemtl red', 's 1'],
  ...['# a note \\', '#MRGB ff000000', '', 'what', 'l 1 2'],
];

test('an OBJ in pieces of any size gives the model, or the error, that it gives whole', async () => {
  const outcomes = new Set();
  for (const seed of seeds(200)) {
    const random = seededRandom(seed);
    const pick = (items) => items[Math.floor(random() * items.length)];
    const lines = [
      '# made',
      '# by hand',
      'v 0 0 0',
      'v 1 0 0',
      'v 0 1 0',
      ...Array.from({ length: 25 }, () => pick(LINES)),
    ];
    const bytes = bytesOfText([...lines, pick(['f 1 2 3', '', '', 'f 1 2', 'v 1'])].join(pick(['\n', '\r\n'])));
    const options = { attributes: seed % 2 === 0 };
    const whole = await readMesh(bytes, options).catch(String);
    expect(await readInPieces(inPieces(bytes, 1 + (seed % 60)), options).catch(String)).toEqual(whole);
    outcomes.add(/truncated|lost/.exec(whole)?.[0] ?? typeof whole);
  }
  expect([...outcomes].sort()).toEqual(['lost', 'object', 'truncated']);
});

test('a text that is no OBJ, or needs decoding, is left to the other readers', async () => {
  const obj = 'v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n';
  for (const bytes of [bytesOfText(`\ufeff${obj}`), Buffer.from(obj, 'utf16le'), bytesOfText(`OFF\n${obj}`)])
    expect(await readInPieces(inPieces(bytes, 10), {})).toBeUndefined();
});
