// The lab's experiments, by the same code as in the browser.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { type Result, runExperiment } from '../src/algorithms/lab/experiment.ts';
import type { ExperimentId } from '../src/algorithms/lab/trial.ts';

/** An icosphere of 20,480 triangles. */
const SUBDIVISIONS = 5;

async function run(experiment: ExperimentId): Promise<Result[]> {
  const setup = { experiment, mesh: SUBDIVISIONS, repeats: 5, sorted: true };
  const { results } = await runExperiment(setup, async (structure) => {
    const [outcomes] = await once(
      new Worker(new URL(/* @vite-ignore */ './trial-worker.js', import.meta.url), {
        workerData: { structure, setup },
      }),
      'message',
    );
    return outcomes;
  });
  return results;
}

export const sixTests = async () =>
  (await run('six-tests')).sort((a, b) => `${b.input} ${a.test}`.localeCompare(`${a.input} ${b.test}`));
export const decimation = () => run('decimation');
export const delaunay = async () =>
  (await run('delaunay')).map(({ structure, input, ms, bytes }) => ({
    structure,
    points: Number(input),
    ms,
    bytes,
  }));
