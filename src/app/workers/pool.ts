import type { Remote } from 'comlink';
import { type Job, Thread } from './job.ts';
import type { MeshJobs } from './mesh-worker.ts';
import { spawnMeshWorker } from './spawn.ts';

/** A worker that ran for longer probably holds much memory, and is ended to free it. */
const REUSED_UNDER_MS = 1500;

let idle: Thread<MeshJobs> | undefined;

/** Jobs share no state, so any of them can be cancelled by ending its worker. */
export function meshJob<Result>(work: (jobs: Remote<MeshJobs>) => Promise<Result>): Job<Result> {
  const thread = idle?.alive ? idle : new Thread<MeshJobs>(spawnMeshWorker());
  idle = undefined;
  const start = performance.now();
  const { result, cancel } = thread.run(work);
  const release = () => {
    if (idle?.alive || performance.now() - start > REUSED_UNDER_MS) thread.end();
    else idle = thread;
  };
  // A worker may remember that it could not fetch a module, so one that failed is not tried again.
  result.then(release, () => thread.end());
  return { result, cancel };
}
