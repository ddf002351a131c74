import { expect, test } from 'vitest';
import { cone, torus } from '../mesh/samples/shapes.ts';
import { sampleMesh } from '../mesh/testing/meshes.ts';
import { build } from './build.ts';
import { OPERATORS, QUERY_NAMES } from './contract.ts';
import { QUERIES } from './queries.ts';
import { listStructures } from './registry.ts';
import { traced } from './trace.ts';

const traceOf = (id, operator) => {
  const built = build(sampleMesh('torus'), id);
  return traced(built, (mesh) => mesh[operator](built.navigator.travelOf(0))).trace;
};

test('sym is one read on a half-edge, none when paired, and a scan on indexed triangles', () => {
  expect(traceOf('half-edge', 'sym').reads).toEqual([{ table: 'halfEdge', field: 'pair', index: 0, count: 1 }]);
  expect(traceOf('half-edge-linked', 'sym').reads).toEqual([
    { table: 'halfEdge', field: 'pair', index: 0, count: 1 },
  ]);
  expect(traceOf('half-edge-paired', 'sym').total).toBe(0);
  const scan = traceOf('indexed-triangles', 'sym');
  expect(scan.total).toBeGreaterThan(3 * 256);
  expect(scan.reads.length).toBeLessThan(20);
});

test.each(listStructures())('$id scans exactly where its card says so', (structure) => {
  const cost = (size, name) => {
    const built = build(torus(size, size), structure);
    const [v, f] = [size * size - 1, 2 * size * size - 1];
    const t = built.navigator.travelOf(f);
    const element = { V: v, F: f, E: t }[name[0]];
    const job = (mesh) => (name in QUERIES ? QUERIES[name](mesh, element) : mesh[name](t));
    const { result, trace } = traced(built, job);
    expect(result).toEqual(job(built.navigator));
    return trace.total;
  };
  for (const name of [...OPERATORS, ...QUERY_NAMES]) {
    expect(cost(30, name) > 8 * cost(6, name) + 150, name).toBe(structure.costs?.[name] === 'scan');
  }
});

test('a job too long to watch still gives its answer', () => {
  const { result, trace } = traced(build(cone(30_000), 'half-edge'), (mesh) => QUERIES.VV(mesh, 0));
  expect([result.length, trace.cutShort]).toEqual([30_000, true]);
});
