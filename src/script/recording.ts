import type { Row } from '../structures/contract.ts';
import type { CellWrite } from '../structures/scratch.ts';
import type { Trace } from '../structures/trace.ts';

export const SCRIPT_LIMITS = {
  /** Steps kept for replay. The script runs on after them, unrecorded. */
  recordedSteps: 10_000,
  steps: 2_000_000,
  milliseconds: 1000,
  /** When the worker itself is ended, in case the engine misses its deadline. */
  killAfterMilliseconds: 1500,
  memoryBytes: 64 * 2 ** 20,
  outputs: 5000,
  writes: 5000,
  codeLength: 100_000,
};

export type Reference = Row | { kind: 'vertex' | 'face' | 'travel'; id: number };

/** A value as it is shown: text, with references to the mesh in among it. */
export type Shown = (string | Reference)[];

/** The moment before a line runs. Line 0 is the end. */
export interface Moment {
  line: number;
  variables: [name: string, value: Shown][];
  /** What was read since the moment before. */
  trace: Trace;
  /** How many outputs and writes there have been. */
  outputs: number;
  writes: number;
}

export interface Recording {
  moments: Moment[];
  outputs: Shown[];
  writes: CellWrite[];
  /** Steps taken, recorded or not. */
  steps: number;
  /** The last line known to have started. */
  line: number;
  fault?: { message: string; line: number };
}

export const emptyRecording = (): Recording => ({ moments: [], outputs: [], writes: [], steps: 0, line: 1 });

/** A run arrives in parts, so that what came before survives if its worker has to be ended. */
export function appendPart(recording: Recording, { moments, outputs, writes, ...rest }: Recording): void {
  recording.moments.push(...moments);
  recording.outputs.push(...outputs);
  recording.writes.push(...writes);
  Object.assign(recording, rest);
}

/** What `start` holds, in the structure's own ids. */
export interface ScriptStart {
  vertex: number;
  face: number;
  travel: number;
}
