import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';

const BIN = 'dist/node/meshwalk.js';
const fixture = (name) => `src/formats/fixtures/${name}`;
const run = (...args) => spawnSync(process.execPath, [BIN, ...args], { encoding: 'utf8' });

test.each([
  [0, 'check', fixture('clean.obj')],
  [0, 'check', fixture('split-at-seams.ply')],
  [1, 'check', fixture('split-at-seams.ply'), '--fail-on', 'boundaryEdges'],
  [0, 'check', fixture('split-at-seams.ply'), '--fail-on', 'boundaryEdges', '--weld', 'exact'],
  [1, 'check', fixture('shared-edge.obj')],
  [2, 'check', 'no-such-file.obj', fixture('shared-edge.obj')],
  [2, 'check'],
  [2, 'check', fixture('clean.obj'), '--weld', 'soon'],
  [2, 'check', fixture('clean.obj'), '--fail-on', 'holes'],
  [2, 'check', fixture('clean.obj'), '--colour'],
  [2, 'memory', fixture('cut-short.stl')],
  [2, 'no-such-file.obj', '--no-open'],
  [2, '--port', '99999', '--no-open'],
  [0, '--help'],
])('exits with %i on %s %s %s %s', (status, ...args) => {
  const result = run(...args);
  expect(result.status).toBe(status);
  expect(result.stderr).not.toMatch(/\n\s+at /);
});

test('check --json has an entry a file, in order, and goes on after an unreadable one', () => {
  const files = ['cut-short.ply', 'shared-edge.obj'].map(fixture);
  expect(JSON.parse(run('check', '--json', ...files).stdout)).toMatchObject([
    { file: files[0], error: expect.stringContaining('truncated') },
    {
      file: files[1],
      format: 'obj',
      counts: { nonManifoldEdges: 1 },
      warnings: [],
      locations: { nonManifoldEdges: [{ line: expect.any(Number) }] },
    },
  ]);
});

test('memory --json has a row a structure, or the reason why not', () => {
  const rows = JSON.parse(run('memory', fixture('pinch-point.obj'), '--json').stdout);
  expect(rows).toHaveLength(25);
  expect(rows[1]).toEqual({
    id: 'indexed-triangles',
    name: 'Indexed triangles',
    bytes: 468,
    bytesPerTriangle: 19.5,
    bytesPerVertex: 31.2,
  });
  expect(JSON.parse(run('memory', fixture('sliver-closes-it.obj'), '--json').stdout).at(-1).unavailable).toMatch(
    /one degree/,
  );
});

test('the server gives the app and the file named, and nothing else', async () => {
  const server = spawn(process.execPath, [BIN, fixture('clean.obj'), '--port', '0', '--no-open']);
  onTestFinished(() => server.kill());
  const url = new URL(/http\S+/.exec(await once(server.stdout, 'data'))[0]);
  const status = (path, headers) =>
    new Promise((resolve) =>
      get({ host: url.hostname, port: url.port, path, headers }, (response) =>
        resolve(response.resume().statusCode),
      ),
    );
  expect(url.hostname).toBe('127.0.0.1');
  expect([await status('/'), await status(`/${url.searchParams.get('src')}`)]).toEqual([200, 200]);
  for (const path of ['/mesh/cavity.obj', '/../node/meshwalk.js', '/%2e%2e/%2e%2e/package.json', '/%'])
    expect(await status(path), path).toBe(404);
  expect(await status('/', { Host: 'elsewhere.test' })).toBe(403);
});
