import { create } from 'zustand';
import { type Findings, runExperiment } from '../algorithms/lab/experiment.ts';
import type { Setup } from '../algorithms/lab/trial.ts';
import { structureById } from '../structures/registry.ts';
import { runTask } from './tasks.ts';
import { Cancelled, Thread } from './workers/job.ts';
import type { LabJobs } from './workers/lab-worker.ts';

export interface LabRun extends Findings {
  experiment: Setup['experiment'];
  /** What it ran on, and how. */
  conditions: string;
}

/** Kept while other drawers are open. */
export const useLab = create<{ latest?: LabRun }>(() => ({}));

export async function runLab(setup: Setup, conditions: string): Promise<void> {
  const findings = await runTask(
    { channel: 'lab', label: 'Timing', failure: 'The experiment failed.' },
    (progress) => {
      let thread: Thread<LabJobs> | undefined;
      let cancelled = false;
      const result = runExperiment(setup, async (structure, share) => {
        if (cancelled) throw new Cancelled();
        progress(structureById(structure).name, share);
        thread = new Thread(new Worker(new URL('./workers/lab-worker.ts', import.meta.url), { type: 'module' }));
        return thread.run((jobs) => jobs.runTrial(structure, setup)).result.finally(() => thread?.end());
      });
      const cancel = () => {
        cancelled = true;
        thread?.end();
      };
      return { result, cancel };
    },
  );
  if (findings) useLab.setState({ latest: { ...findings, experiment: setup.experiment, conditions } });
}
