import { expose } from 'comlink';
import { runTrial } from '../../algorithms/lab/trial.ts';
import { holdLock } from './transfer.ts';

const jobs = { holdLock, runTrial };

export type LabJobs = typeof jobs;
expose(jobs);
