import { useMemo } from 'react';
import { useApp } from '../../app/store.ts';
import { type MemoryRow, withOwnArrays } from '../../structures/memory.ts';

/** Every structure's size, with the current one's properties and deleted rows counted. */
export function useMemory(): MemoryRow[] | undefined {
  const rows = useApp((state) => state.memory);
  const built = useApp((state) => state.atlas?.built);
  return useMemo(
    () => rows?.map((row) => (row.id === built?.id && 'bytes' in row ? withOwnArrays(row, built) : row)),
    [rows, built],
  );
}
