import { expect, test } from 'vitest';
import { SAMPLES } from '../../mesh/samples/index.ts';
import { run } from '../../script/testing/run.ts';
import { build } from '../../structures/build.ts';
import { judgeRing } from './judge-ring.ts';

const RIGHT = `function oneRing(v) {
  const ring = [];
  let t = v.travel;
  do {
    ring.push(t.target);
    if (!t.rot) ring.push(t.prev.origin);
    t = t.rot;
  } while (t && t !== v.travel);
  return ring;
}`;
const built = build(SAMPLES.find(({ id }) => id === 'kallmann').make(), 'half-edge');

/** Stands in for a machine that gets through only four vertices in the time allowed. */
async function runSlowly(structure, { code, start }) {
  const recording = await run(structure, code, start, false);
  if (recording.outputs.length <= 4) return recording;
  return { ...recording, outputs: recording.outputs.slice(0, 4), fault: { message: 'Out of time.', line: 4 } };
}

test('right code passes on all six vertices of all three rounds, even on a slow machine', async () => {
  expect(await judgeRing(RIGHT, built, runSlowly)).toBe(18);
});

test('code that fails on a later vertex is still caught there', async () => {
  const code = RIGHT.replace('const ring', 'if (+v === 5) v.no.such;\n  const ring');
  expect(await judgeRing(code, built, runSlowly)).toMatchObject({ vertex: 5, fault: { line: 2 } });
});
