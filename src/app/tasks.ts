// Work that takes a while: its progress, its cancelling and its failure.
import { proxy } from 'comlink';
import { explainFailure } from '../formats/limits.ts';
import { type App, includesScope, type Scope, type Slice } from './app.ts';
import { complain } from './notices.ts';
import { Cancelled, type Job, type Progress } from './workers/job.ts';

interface TaskOptions {
  /** A new task cancels the one on its channel. */
  channel: string;
  label: string;
  /** Starts the message if it fails. */
  failure: string;
  /** It is cancelled when this is replaced. */
  lasts?: Scope;
}

export interface Task extends TaskOptions {
  share?: number;
  cancel(): void;
}

/** Painting a progress bar more often than this only slows the work that it shows. */
const PROGRESS_MS = 250;

export const tasksSlice: Slice<{ tasks: Task[] }> = { initial: { tasks: [] } };

export const isRunning = (app: App, ...channels: string[]): boolean =>
  app.get(tasksSlice).tasks.some(({ channel }) => channels.includes(channel));

export function cancelTasks(app: App, ...channels: string[]): void {
  for (const task of app.get(tasksSlice).tasks) if (channels.includes(task.channel)) task.cancel();
}

/** Cancels the tasks and drops the state that belonged to what is replaced. */
export function leaveBehind(app: App, replaced: Scope): void {
  for (const { lasts, cancel } of app.get(tasksSlice).tasks) if (lasts && includesScope(replaced, lasts)) cancel();
  app.drop(replaced);
}

/** Shows a job's progress and lets the user cancel it. Gives nothing if it was cancelled or failed. */
export async function runTask<Result>(
  app: App,
  options: TaskOptions,
  start: (progress: Progress) => Job<Result>,
): Promise<Result | undefined> {
  const { channel, label, failure } = options;
  cancelTasks(app, channel);
  let job: Job<Result> | undefined;
  let cancelled = false;
  const replace = (by: (task: Task) => Task[]) =>
    app.set(tasksSlice, {
      tasks: app.get(tasksSlice).tasks.flatMap((task) => (task.cancel === cancel ? by(task) : [task])),
    });
  // It leaves the list at once, so that a channel is never listed twice.
  function cancel(): void {
    cancelled = true;
    job?.cancel();
    replace(() => []);
  }
  let shown = { stage: '', at: -Infinity };
  function showProgress(stage: string, share?: number): void {
    if (stage === shown.stage && performance.now() - shown.at < PROGRESS_MS) return;
    shown = { stage, at: performance.now() };
    replace((task) => [{ ...task, label: stage ? `${label}: ${stage.toLowerCase()}` : label, share }]);
  }
  app.set(tasksSlice, { tasks: [...app.get(tasksSlice).tasks, { ...options, cancel }] });
  try {
    job = start(proxy(showProgress));
    const result = await job.result;
    return cancelled ? undefined : result;
  } catch (error) {
    if (!(error instanceof Cancelled || cancelled)) complain(app, `${failure} ${explainFailure(error)}`);
    return undefined;
  } finally {
    // The worker can hold on to the progress callback for long, and through it to the job and its mesh.
    job = undefined;
    replace(() => []);
  }
}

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
