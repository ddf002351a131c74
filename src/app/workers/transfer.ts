import { transfer } from 'comlink';

function buffersIn(value: unknown, found: Set<ArrayBuffer>): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) found.add(value.buffer as ArrayBuffer);
  else if (value && typeof value === 'object') for (const part of Object.values(value)) buffersIn(part, found);
  return found;
}

/** Marks every array in a result to move to the page instead of being copied. */
export const moved = <Result extends object>(result: Result): Result =>
  transfer(result, [...buffersIn(result, new Set())]);

/** A worker holds a lock for as long as it lives, which is the only way for the page to learn that it was killed. */
export const holdLock = (name: string): Promise<void> =>
  new Promise((held) => navigator.locks.request(name, () => new Promise(() => held())).catch(() => {}));
