import { zipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { bytesOfText } from '../mesh/testing/meshes.ts';
import { LIMITS } from './limits.ts';
import { measureScene } from './placing.ts';
import { readMesh } from './read.ts';

const triangle = { positions: new Float64Array(9), corners: Int32Array.of(0, 1, 2) };
const leaf = { place: 'a mesh', shape: triangle, children: () => [] };
const groupOf = (...copies) => ({
  place: 'a group',
  children: () => copies.map(([node, count]) => ({ node, count })),
});

test('only placed meshes count as instances, and the limit is exact', () => {
  const full = groupOf([groupOf([leaf, 2]), LIMITS.instances / 2]);
  expect(measureScene(full).instances).toBe(LIMITS.instances);
  expect(() => measureScene(groupOf([full, 1], [leaf, 1]))).toThrow(/2,000,000 instances/);
});

test('empty nodes cannot multiply without end', () => {
  expect(measureScene(groupOf([groupOf(), LIMITS.placedNodes])).instances).toBe(0);
  expect(() => measureScene(groupOf([groupOf(), LIMITS.placedNodes + 1]))).toThrow(/20,000,000 nodes/);
});

test('GPU instances are added up before any is read', async () => {
  const vectors = (count) => ({ componentType: 5126, type: 'VEC3', count });
  const copied = { mesh: 0, extensions: { EXT_mesh_gpu_instancing: { attributes: { TRANSLATION: 1 } } } };
  const read = (nodes) =>
    readMesh(
      bytesOfText(
        JSON.stringify({
          asset: { version: '2.0' },
          nodes,
          meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
          accessors: [vectors(3), { ...vectors(LIMITS.instances / 2), bufferView: 7 }],
        }),
      ),
    );
  await expect(read([copied, copied, { mesh: 0 }])).rejects.toThrow(/2,000,000 instances/);
  await expect(read([copied, copied])).rejects.toThrow(/buffer view 7/);
});

test('a 3MF is counted before it is read, through all its parts, and what is not printed does not count', async () => {
  const { instances } = LIMITS;
  onTestFinished(() => Object.assign(LIMITS, { instances }));
  LIMITS.instances = 20;
  const vertices = '<vertex x="0" y="0" z="0"/><vertex x="1" y="0" z="0"/><vertex x="0" y="1" z="0"/>';
  const mesh = `<mesh><vertices>${vertices}</vertices><triangles><triangle v1="0" v2="1" v3="2"/></triangles></mesh>`;
  const placed = (tag, id, count, more = '') => `<${tag} objectid="${id}" ${more}/>`.repeat(count);
  const group = (id, components) => `<object id="${id}"><components>${components}</components></object>`;
  const elsewhere = 'p:path="/3D/Other.model"';
  const read = (more) => {
    const components = placed('component', 1, 1, elsewhere) + placed('component', 4, 3) + placed('component', 5, 3);
    const objects = `<object id="4">${mesh}</object><object id="5" type="other">${mesh}</object>${group(1, components)}`;
    const files = {
      '3D/3dmodel.model': `<model><resources>${objects}</resources><build>${placed('item', 1, 4)}${more}</build></model>`,
      '3D/other.model': `<model><resources><object id="4">${mesh}</object>${group(1, placed('component', 4, 5))}</resources></model>`,
      'Metadata/model_settings.config':
        '<config><object id="1"><part id="4" subtype="modifier_part"/></object></config>',
    };
    return readMesh(
      zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)]))),
    );
  };
  expect((await read('')).parts.names).toHaveLength(20);
  // Reading the extra item would fail in other words.
  await expect(read(placed('item', 4, 1, `${elsewhere} transform="1"`))).rejects.toThrow(/20 instances/);
});
