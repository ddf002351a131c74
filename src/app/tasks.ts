import { proxy } from 'comlink';
import { explainFailure } from '../formats/limits.ts';
import { complain, getState, setState, type Task } from './store.ts';
import { Cancelled, type Job } from './workers/job.ts';
import type { Progress } from './workers/mesh-worker.ts';

export function cancelTasks(...channels: string[]): void {
  for (const task of getState().tasks) if (channels.includes(task.channel)) task.cancel();
}

interface TaskOptions {
  /** A new task cancels the one on its channel. */
  channel: string;
  label: string;
  /** Starts the message if it fails. */
  failure: string;
}

/** Shows a job's progress and lets the user cancel it. Gives nothing if it was cancelled or failed. */
export async function runTask<Result>(
  { channel, label, failure }: TaskOptions,
  start: (progress: Progress) => Job<Result>,
): Promise<Result | undefined> {
  cancelTasks(channel);
  let job: Job<Result> | undefined;
  let cancelled = false;
  const cancel = () => {
    cancelled = true;
    job?.cancel();
  };
  const change = (replace: (task: Task) => Task[]) =>
    setState(({ tasks }) => ({
      tasks: tasks.flatMap((task) => (task.cancel === cancel ? replace(task) : [task])),
    }));
  setState(({ tasks }) => ({ tasks: [...tasks, { channel, label, cancel }] }));
  try {
    job = start(
      proxy((stage, share) =>
        change((task) => [{ ...task, label: stage ? `${label}: ${stage.toLowerCase()}` : label, share }]),
      ),
    );
    const result = await job.result;
    return cancelled ? undefined : result;
  } catch (error) {
    if (error instanceof Cancelled || cancelled) return undefined;
    complain(`${failure} ${explainFailure(error)}`);
    return undefined;
  } finally {
    // The worker can hold on to the progress callback for long, and through it to the job and its mesh.
    job = undefined;
    change(() => []);
  }
}

/**
 * A collector's pause grows with the new objects that outlive it, and all of a linked structure's do. Garbage between
 * the steps makes it collect more often, and find few of them each time.
 */
const spaceOutSurvivors = () => Array.from({ length: 12 }, () => new Array(25_000));

/** Follows a job with steps on the page, letting the browser draw and listen between them. */
export function thenInSlices<First, Result>(
  job: Job<First>,
  steps: (first: First) => Generator<void, Result>,
): Job<Result> {
  let cancelled = false;
  const result = job.result.then(async (first) => {
    const running = steps(first);
    for (let since = performance.now(); ; ) {
      const step = running.next();
      if (step.done) return step.value;
      spaceOutSurvivors();
      if (performance.now() - since < 15) continue;
      await new Promise((resume) => setTimeout(resume));
      if (cancelled) throw new Cancelled();
      since = performance.now();
    }
  });
  return {
    result,
    cancel() {
      cancelled = true;
      job.cancel();
    },
  };
}
