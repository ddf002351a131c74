import { Document, NodeIO, VertexLayout } from '@gltf-transform/core';
import {
  ALL_EXTENSIONS,
  EXTMeshGPUInstancing,
  EXTMeshoptCompression,
  KHRDracoMeshCompression,
  KHRMeshQuantization,
} from '@gltf-transform/extensions';
import draco from 'draco3dgltf';
import { gzipSync, zipSync } from 'fflate';
import { MeshoptEncoder } from 'meshoptimizer';
import { expect, test } from 'vitest';
import { describe as describeModel } from '../inspect/file-report.ts';
import { facesOf } from '../mesh/mesh.ts';
import { cube } from '../mesh/samples/shapes.ts';
import { bytesOfText } from '../mesh/testing/meshes.ts';
import { triangulate } from '../mesh/triangulate.ts';
import { readMesh } from './read.ts';

await MeshoptEncoder.ready;
const io = new NodeIO().registerExtensions(ALL_EXTENSIONS).registerDependencies({
  'draco3d.encoder': await draco.createEncoderModule(),
  'meshopt.encoder': MeshoptEncoder,
});

/** A cube of side 2, written by another library. */
function cubeDocument() {
  const document = new Document();
  const buffer = document.createBuffer();
  const accessor = (type, array) => document.createAccessor().setType(type).setArray(array).setBuffer(buffer);
  const position = accessor('VEC3', new Float32Array(cube().positions));
  const primitive = document
    .createPrimitive()
    .setAttribute('NORMAL', position.clone())
    .setAttribute('POSITION', position)
    .setIndices(accessor('SCALAR', new Uint16Array(triangulate(cube()))));
  const mesh = document.createMesh('Box').addPrimitive(primitive);
  const node = document.createNode().setMesh(mesh);
  document.createScene().addChild(node);
  return { document, accessor, position, primitive, mesh, node };
}
const described = async (bytes, options) => describeModel(await readMesh(bytes, options));

test.each([
  ['interleaved', () => io.setVertexLayout(VertexLayout.INTERLEAVED)],
  ['sparse', ({ position }) => position.setSparse(true)],
  ['Draco', ({ document }) => document.createExtension(KHRDracoMeshCompression).setRequired(true)],
  ['meshopt', ({ document }) => document.createExtension(EXTMeshoptCompression).setRequired(true)],
  [
    'quantised',
    ({ document, position }) => {
      document.createExtension(KHRMeshQuantization).setRequired(true);
      position.setArray(Int16Array.from(cube().positions, (value) => 32767 * value)).setNormalized(true);
    },
  ],
])('a %s GLB is the same cube', async (_, change) => {
  const made = cubeDocument();
  change(made);
  const { counts, measures } = (await described(await io.writeBinary(made.document))).report;
  expect(counts).toMatchObject({ vertices: 8, faces: 12, genus: 0, boundaryEdges: 0 });
  expect(measures.volume).toBeCloseTo(8, 3);
});

test('nested, mirrored and instanced nodes are each placed and named', async () => {
  const { document, accessor, mesh, node } = cubeDocument();
  const child = document.createNode('Mirror').setMesh(mesh).setScale([-1, 2, 1]).setTranslation([10, 0, 0]);
  const copies = document
    .createExtension(EXTMeshGPUInstancing)
    .createInstancedMesh()
    .setAttribute('TRANSLATION', accessor('VEC3', Float32Array.of(0, 0, 0, 0, 0, 5)));
  node
    .addChild(child)
    .setRotation([0, 0, Math.SQRT1_2, Math.SQRT1_2])
    .setExtension('EXT_mesh_gpu_instancing', copies);
  const { report, parts } = await described(await io.writeBinary(document));
  expect(parts.map(({ name, faces }) => [name, faces])).toEqual([
    ['Box', 12],
    ['Box (2)', 12],
    ['Mirror', 12],
  ]);
  expect(report.bounds.max).toEqual([2, 11, 6].map((value) => expect.closeTo(value)));
  expect(report.measures.volume).toBeCloseTo(32);
});

test.each([
  [
    5,
    [
      [0, 1, 2],
      [1, 3, 2],
      [2, 3, 4],
    ],
  ],
  [
    6,
    [
      [1, 2, 0],
      [2, 3, 0],
      [3, 4, 0],
    ],
  ],
])('mode %i gives the specification’s triangles', async (mode, faces) => {
  const { document, accessor, primitive } = cubeDocument();
  primitive.setMode(mode).setIndices(accessor('SCALAR', Uint8Array.of(0, 1, 2, 3, 4)));
  expect(facesOf((await readMesh(await io.writeBinary(document))).mesh)).toEqual(faces);
});

async function separateFiles(change = () => {}) {
  const { json, resources } = await io.writeJSON(cubeDocument().document);
  json.buffers[0].uri = 'data/my%20box.bin';
  change(json);
  return { gltf: bytesOfText(JSON.stringify(json)), bin: Object.values(resources)[0] };
}

test('a zip gives its mesh with its buffer, and names the others', async () => {
  const { gltf, bin } = await separateFiles();
  const zip = zipSync({
    'a/box.gltf': gltf,
    'a/Data/my box.bin': bin,
    '__MACOSX/a/._box.gltf': bin,
    'z.obj.txt': bin,
    'z.obj': gzipSync(bytesOfText('v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n')),
  });
  expect(await readMesh(zip)).toMatchObject({ format: 'gltf', entries: ['a/box.gltf', 'z.obj'] });
  expect((await readMesh(zip, { entry: 'z.obj' })).format).toBe('obj');
  await expect(readMesh(gltf)).rejects.toThrow(/my box.bin/);
});

test.each(['file:///box.bin', 'http://127.0.0.1:9/box.bin', '/box.bin', '%2Fbox.bin', 'C:\\box.bin'])(
  'the reference %s is not followed',
  async (uri) => {
    const { gltf, bin } = await separateFiles((json) => Object.assign(json.buffers[0], { uri }));
    await expect(readMesh(gltf, { sibling: async () => bin })).rejects.toThrow(/outside what you gave/);
  },
);

const chain = (length, fanOut) =>
  Array.from({ length }, (_, i) => (i + 1 < length ? { children: Array(fanOut).fill(i + 1) } : { mesh: 0 }));

test.each([
  [{ nodes: [{ mesh: 0, children: [0] }] }, /contains itself/],
  [{ nodes: chain(40, 2) }, /instances/],
  [{ nodes: chain(20_000, 1) }, /nested deeper/],
  [{ accessors: Array(3).fill({ componentType: 5126, type: 'VEC3', count: 2 ** 31 }) }, /limit/],
  [{ asset: { version: '1.0' } }, /glTF 1.0.*Export/],
])('a scene beyond reason is refused: %#', async (change, message) => {
  const { gltf, bin } = await separateFiles((json) => Object.assign(json, change));
  await expect(readMesh(gltf, { sibling: async () => bin })).rejects.toThrow(message);
});

const TRIANGLE =
  '<mesh><vertices><vertex x="0" y="0" z="0"/><vertex x="1" y="0" z="0"/>\n<vertex x="0" y="1" z="0"/></vertices><triangles><triangle v1="0" v2="1" v3="2"/></triangles></mesh>';
const packageOf = (root, part = TRIANGLE) =>
  zipSync({
    '3D/3dmodel.model': bytesOfText(
      `<model unit="centimeter" xmlns:q="p"><resources>${root}</resources><build><item objectid="2" transform="1 0 0 0 1 0 0 0 1 0 0 7"/></build></model>`,
    ),
    '3D/Objects/a b.model': bytesOfText(
      `<m:model unit="meter"><m:resources><m:object id="2">${part}</m:object></m:resources></m:model>`,
    ),
    'Metadata/model_settings.config': bytesOfText(
      '<config><object id="2"><metadata key="name" value="Bracket &amp; pin"/></object></config>',
    ),
  });
const ASSEMBLY =
  '<object id="2"><components><component q:path="/3d/objects/a%20b.model" objectid="2" transform="0 1 0 -1 0 0 0 0 1 5 0 0"/></components></object>';

test('3MF components are transformed, converted to the root’s unit and named', async () => {
  const { mesh, parts, unit } = await readMesh(packageOf(ASSEMBLY));
  expect([[...mesh.positions], parts.names, unit]).toEqual([
    [5, 0, 7, 5, 100, 7, -95, 0, 7],
    ['Bracket & pin'],
    'centimeter',
  ]);
});

test.each([
  [packageOf(ASSEMBLY, TRIANGLE.replace('y="1"', 'y="one"')), /line 2 of 3D\/Objects\/a b.model, “one”/],
  [packageOf('<object id="2"><components><component objectid="2"/></components></object>'), /contains itself/],
  [packageOf(ASSEMBLY.replace('a%20b', 'gone')), /gone.model/],
  [packageOf(ASSEMBLY).slice(0, 400), /truncated/],
  [zipSync({ 'model.fbx': bytesOfText('Kaydara FBX Binary'), 'a.png': bytesOfText('x') }), /model.fbx.*FBX/],
  [[1, 2, 3, 4].reduce((bytes) => zipSync({ 'a.zip': bytes }), bytesOfText('x')), /nested deeper/],
])('a faulty archive is explained: %#', async (bytes, message) => {
  await expect(readMesh(bytes)).rejects.toThrow(message);
});

test('a changed byte in a zip is never read silently', async () => {
  const zip = zipSync({ 'a.obj': bytesOfText('v 0 0 0\nv 7 0 0\nv 0 1 0\nf 1 2 3\n') }, { level: 0 });
  zip[Buffer.from(zip).indexOf('v 7') + 2]++;
  await expect(readMesh(zip)).rejects.toThrow(/checksum/);
});
