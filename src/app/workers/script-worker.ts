import { expose } from 'comlink';
import type { Recording } from '../../script/recording.ts';
import { runScript, type ScriptJob } from '../../script/sandbox.ts';
import { type Packed, unpack } from '../../structures/build.ts';
import { holdLock } from './transfer.ts';

const jobs = {
  holdLock,
  /** Parts go by the worker's own port, which keeps them in order with the answer. */
  run: (packed: Packed, job: ScriptJob) =>
    runScript(unpack(packed), job, (part: Recording) => postMessage({ part })),
};

export type ScriptJobs = typeof jobs;
expose(jobs);
