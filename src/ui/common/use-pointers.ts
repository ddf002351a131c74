import { useEffect } from 'react';
import type { Atlas } from '../../app/atlas.ts';
import { type Pointer, setState } from '../../app/store.ts';

/** Points elements out on the mesh while a component is shown. Pass the same list until it changes. */
export function usePointers(owner: string, { built }: Atlas, pointers: Pointer[]): void {
  useEffect(() => {
    setState((state) => ({ pointers: { ...state.pointers, [owner]: { built, pointers } } }));
    return () => setState((state) => ({ pointers: { ...state.pointers, [owner]: undefined } }));
  }, [owner, built, pointers]);
}
