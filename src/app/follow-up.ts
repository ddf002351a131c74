// The work that follows once a mesh is on screen.
import { triangleCount } from '../mesh/mesh.ts';
import type { MemoryRow } from '../structures/memory.ts';
import type { App, Slice } from './app.ts';
import { currentSlice } from './current.ts';
import type { Doc } from './doc.ts';
import { findIntersections } from './inspecting/intersections.ts';
import { toWorker } from './spares.ts';
import { isRunning, runTask } from './tasks.ts';
import { meshJob } from './workers/pool.ts';

/** Every structure's size for the mesh on screen, and how many panels now show sizes. */
export const memorySlice: Slice<{ memory?: MemoryRow[]; panels: number }> = {
  initial: { panels: 0 },
  drops: { mesh: ['memory'] },
};

/** A larger mesh is searched for self-intersections only when asked, and measured only while a panel shows sizes. */
const isSmall = ({ model }: Doc) => triangleCount(model.mesh) <= 300_000;

async function measureMemory(app: App, { model, report }: Doc): Promise<void> {
  if (app.get(memorySlice).memory || isRunning(app, 'memory')) return;
  const task = {
    channel: 'memory',
    label: 'Measuring memory',
    failure: 'Could not measure the memory.',
    lasts: 'mesh',
  } as const;
  const memory = await runTask(app, task, () =>
    meshJob(async (jobs) => jobs.memory(await toWorker(app, model.mesh), report.counts.edges)),
  );
  if (memory && app.get(currentSlice).doc?.model === model) app.set(memorySlice, { memory });
}

async function followUp(app: App, doc: Doc): Promise<void> {
  const isCurrent = () => app.get(currentSlice).doc?.model === doc.model;
  if (!isCurrent()) return;
  await measureMemory(app, doc);
  if (isCurrent() && isSmall(doc) && doc.report.counts.selfIntersectingFaces === null) await findIntersections(app);
}

/** Call this while a panel shows sizes, and what it returns when the panel goes. */
export function showingSizes(app: App): () => void {
  const count = (more: number) => app.set(memorySlice, { panels: app.get(memorySlice).panels + more });
  count(1);
  return () => count(-1);
}

export function followMeshChanges(app: App): void {
  function followed(): Doc | undefined {
    const { doc } = app.get(currentSlice);
    return doc && (isSmall(doc) || app.get(memorySlice).panels) ? doc : undefined;
  }
  app.watch(
    () => [followed()?.model],
    () => {
      const doc = followed();
      // The copy for the worker gets a task of its own, after the first frame.
      if (doc) setTimeout(() => followUp(app, doc), 30);
    },
  );
}
