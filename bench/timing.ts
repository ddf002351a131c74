import { spawnSync } from 'node:child_process';

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

export function timed(job: () => unknown): number {
  const start = performance.now();
  job();
  return performance.now() - start;
}

/** The two take turns, so that a slow spell of the machine falls on both. The first turns only warm up. */
export function race(
  ours: () => unknown,
  peer: () => unknown,
  repeats: number,
  warmUps = 1,
): { ms: number; peerMs: number } {
  const turns = Array.from({ length: repeats + warmUps }, () => [timed(ours), timed(peer)]).slice(warmUps);
  return { ms: median(turns.map(([ms]) => ms)), peerMs: median(turns.map(([, ms]) => ms)) };
}

/** Runs a whole Node process, and returns what it printed on standard error. */
export function node(...args: string[]): string {
  // Node reads extra certificates as it starts, which is no work of either side's.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', env });
  if (status !== 0 && status !== 1) throw new Error(`${args.join(' ')} failed: ${stderr}`);
  return stderr;
}

export const CHECK = ['dist/node/meshwalk.js', 'check'];
