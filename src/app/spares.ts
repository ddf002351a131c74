// The worker that makes a large mesh also leaves a spare of its arrays, so the page need not copy them for later jobs.
import type { App, Slice } from './app.ts';
import { copyToSend, largeArraysIn, type Spares } from './workers/transfer.ts';

/** Only the latest mesh has them. After an undo, or in another structure, arrays are copied in slices. */
export const sparesSlice: Slice<{ spares: Spares }> = {
  initial: { spares: new WeakMap() },
  drops: { mesh: ['spares'] },
};

/** The job must pass what it gets through `restored`. */
export const toWorker = <Value extends object>(app: App, value: Value): Promise<Value> =>
  copyToSend(value, app.get(sparesSlice).spares);

/** Takes back what `toWorker` gave to a job that only read it, so that its arrays are spares again. */
export function takeBack<Value>(app: App, value: Value, returned: Value): void {
  const copies = [...largeArraysIn(returned)];
  const { spares } = app.get(sparesSlice);
  for (const [i, array] of [...largeArraysIn(value)].entries())
    if (!spares.has(array)) spares.set(array, copies[i]);
}
