import { useEffect, useMemo } from 'react';
import { currentSlice } from '../../app/current.ts';
import { memorySlice, showingSizes } from '../../app/follow-up.ts';
import { type MemoryRow, withOwnArrays } from '../../structures/memory.ts';
import { useApp, useSlice } from '../use-app.ts';

/** Every structure's size, with the current one's properties and deleted rows counted. */
export function useMemory(): MemoryRow[] | undefined {
  const app = useApp();
  useEffect(() => showingSizes(app), [app]);
  const { memory: rows } = useSlice(memorySlice);
  const built = useSlice(currentSlice).idMap?.built;
  return useMemo(
    () => rows?.map((row) => (row.id === built?.id && 'bytes' in row ? withOwnArrays(row, built) : row)),
    [rows, built],
  );
}
