// Files that are just past a limit.
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { LIMITS } from '../src/formats/limits.ts';
import { plyHeader, plyTriangles } from './files.ts';
import { withBytes } from './meshes.ts';
import { CHECK, usageOf } from './timing.ts';

const MOST_MIB = 500e6 / 2 ** 20;
const TRIANGLE = Buffer.from(Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0).buffer);

/** With every face that its header promises. */
function* ply(): Iterable<Uint8Array> {
  const batch = 1_000_000;
  const faces = plyTriangles(Int32Array.from({ length: 3 * batch }, (_, c) => c % 3));
  yield* [plyHeader(3, LIMITS.faces + 1), TRIANGLE];
  for (let left = LIMITS.faces + 1; left > 0; left -= batch) yield faces.subarray(0, 13 * Math.min(batch, left));
}

/** No one node is past the limit, but their sum is. */
function gltf(): Uint8Array[] {
  const copies = LIMITS.instances / 4;
  const bytes = Buffer.concat([TRIANGLE, Buffer.alloc(12 * copies)]);
  const vectors = (byteOffset: number, count: number) => ({
    bufferView: 0,
    byteOffset,
    count,
    componentType: 5126,
    type: 'VEC3',
  });
  const copied = { mesh: 0, extensions: { EXT_mesh_gpu_instancing: { attributes: { TRANSLATION: 1 } } } };
  const document = {
    asset: { version: '2.0' },
    nodes: [...Array(4).fill(copied), { mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
    accessors: [vectors(0, 3), vectors(TRIANGLE.length, copies)],
    bufferViews: [{ buffer: 0, byteLength: bytes.length }],
    buffers: [
      { byteLength: bytes.length, uri: `data:application/octet-stream;base64,${bytes.toString('base64')}` },
    ],
  };
  return [Buffer.from(JSON.stringify(document))];
}

function partOf(objects: string, items: string): Uint8Array {
  const vertices = '<vertex x="0" y="0" z="0"/><vertex x="1" y="0" z="0"/><vertex x="0" y="1" z="0"/>';
  const mesh = `<mesh><vertices>${vertices}</vertices><triangles><triangle v1="0" v2="1" v3="2"/></triangles></mesh>`;
  return Buffer.from(
    `<model><resources><object id="1">${mesh}</object>${objects}</resources><build>${items}</build></model>`,
  );
}

const packageOf = (objects: string, items: string, more = {}): Uint8Array[] => [
  zipSync({ '3D/3dmodel.model': partOf(objects, items), ...more }, { level: 1 }),
];

const placings = (tag: string, id: number, count: number) =>
  `<${tag} objectid="${id}" transform="1 0 0 0 1 0 0 0 1 0.5 0 0"/>`.repeat(count);

const nestedPackage = () =>
  packageOf(
    `<object id="2"><components>${placings('component', 1, 1000)}</components></object>`,
    placings('item', 2, LIMITS.instances / 1000) + placings('item', 1, 1),
  );

const slicerPackage = () =>
  packageOf('', '<item objectid="2" p:path="/3D/other.model"/>', {
    '3D/other.model': partOf(
      `<object id="2"><components>${placings('component', 1, LIMITS.instances + 1)}</components></object>`,
      '',
    ),
    'Metadata/model_settings.config': Buffer.from('<config/>'),
  });

/** In members of a mebibyte each, so that no size that it states gives it away. */
function gzip(): Uint8Array[] {
  const member = gzipSync(Buffer.alloc(2 ** 20, 'v 0 0 0\n'));
  return Array(LIMITS.unpackedBytes / 2 ** 20 + 1).fill(member);
}

const CASES: [work: string, extension: string, write: () => Iterable<Uint8Array>][] = [
  ['PLY past the face limit', 'ply', ply],
  ['glTF past the instance limit', 'gltf', gltf],
  ['3MF past the instance limit, by components', '3mf', nestedPackage],
  [
    '3MF past the instance limit, item by item',
    '3mf',
    () => packageOf('', placings('item', 1, LIMITS.instances + 1)),
  ],
  ['3MF past the instance limit, in a second part', '3mf', slicerPackage],
  ['gzip past the size limit', 'obj.gz', gzip],
];

export async function refusals(): Promise<object[]> {
  const rows: object[] = [];
  const only = new RegExp(process.env.ONLY ?? '');
  for (const [work, extension, write] of CASES.filter(([name]) => only.test(name))) {
    const { ms, cpuMs, peakMiB, said } = await withBytes(write(), extension, (path) =>
      usageOf([...CHECK, path], [2]),
    );
    if (!said.includes('limit')) throw new Error(`${work} was refused for another reason: ${said}`);
    rows.push({ work, ms, cpuMs, peakMiB, met: peakMiB < MOST_MIB });
  }
  return rows;
}
