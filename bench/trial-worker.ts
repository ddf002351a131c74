import { parentPort, workerData } from 'node:worker_threads';
import { runTrial } from '../src/algorithms/lab/trial.ts';

parentPort?.postMessage(runTrial(workerData.structure, workerData.setup));
