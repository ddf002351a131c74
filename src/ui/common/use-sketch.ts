import { useEffect } from 'react';
import { type Sketch, setState } from '../../app/store.ts';

/** Draws on the mesh while a component is shown. Pass the same sketch until it changes. */
export function useSketch(sketch: Sketch | undefined): void {
  useEffect(() => {
    if (!sketch) return;
    setState({ sketch });
    return () => setState((state) => (state.sketch === sketch ? { sketch: undefined } : {}));
  }, [sketch]);
}
