import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SAMPLES } from '../src/mesh/samples/index.ts';
import { randomSoup, sampleMesh, seeds } from '../src/mesh/testing/meshes.ts';
import { checkConformance } from '../src/structures/conformance.ts';
import { measureMemory } from '../src/structures/memory.ts';
import { registerStructure } from '../src/structures/registry.ts';
import { CORNER_TABLE } from './corner-table.ts';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

test('the docs show this very file', () => {
  expect(read('../docs/plug-in.md')).toContain(read('corner-table.ts'));
});

test('the corner table conforms', () => {
  for (const mesh of [...SAMPLES.map(({ id }) => sampleMesh(id)), ...seeds(60).map((seed) => randomSoup(seed))]) {
    expect(checkConformance(CORNER_TABLE, mesh)).toEqual([]);
  }
});

test('once registered, it has a size', () => {
  registerStructure(CORNER_TABLE);
  expect(measureMemory(sampleMesh('torus'), 384).at(-1)).toMatchObject({
    id: 'corner-table',
    bytesPerTriangle: 32,
  });
});
