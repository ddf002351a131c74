// Which closed shells lie inside which.
import { Candidates, mayHold } from './candidates.ts';
import type { ClosedShells } from './closed-shells.ts';

/** So many shells round another are quicker to try one by one than to be clever about. */
const FEW = 8;
/** A longer list of the shells that did not hold one is not worth keeping. */
const MOST_MISSES = 256;

/** For each of some shells, how many of the others it lies in. */
export function depthsOf(closed: ClosedShells, shells: number[]): number[] {
  if (shells.length < 2) return [0];
  const all = new Candidates(shells, closed);
  let pairs = 0;
  const deep = shells.some((shell) => {
    for (const _ of all.around(shell)) pairs++;
    return pairs > FEW * shells.length;
  });
  if (!deep)
    return shells.map(
      (shell) => (pairs ? [...all.around(shell)] : []).filter((outer) => closed.holds(outer, shell)).length,
    );

  const isTangled = closed.findTangled(shells);
  const [clear, tangled] = [0, 1].map((wanted) => shells.filter((shell) => isTangled[shell] === wanted));
  const largestFirst = shells.toSorted((a, b) => closed.sizes[b] - closed.sizes[a]);
  const [inClear, inTangled] = [
    depthsInClear(closed, clear, largestFirst),
    depthsInTangled(closed, tangled, largestFirst),
  ];
  return shells.map((shell) => (inClear.get(shell) ?? 0) + (inTangled.get(shell) ?? 0));
}

/** Shells that touch nothing nest like a tree, so the smallest one round a shell stands for all the rest. */
function depthsInClear(closed: ClosedShells, clear: number[], largestFirst: number[]): Map<number, number> {
  const { sizes } = closed;
  const candidates = new Candidates(clear, closed);
  let inTheWay: ((shell: number) => number[]) | undefined;
  function parentOf(shell: number): number | undefined {
    let parent: number | undefined;
    let misses = 0;
    for (const outer of candidates.around(shell, undefined, () =>
      parent === undefined ? Infinity : sizes[parent],
    )) {
      if (closed.holds(outer, shell)) parent = outer;
      else if (++misses > FEW) break;
    }
    if (misses <= FEW) return parent;
    // Boxes say little here, as among concentric rings.
    inTheWay ??= closed.inTheWay(clear);
    return inTheWay(shell)
      .filter((outer) => mayHold(closed, outer, shell))
      .sort((a, b) => sizes[a] - sizes[b])
      .find((outer) => closed.holds(outer, shell));
  }
  const depths = new Map<number, number>();
  for (const shell of largestFirst) depths.set(shell, (depths.get(parentOf(shell) ?? -1) ?? -1) + 1);
  return depths;
}

/** What holds a shell holds what lies in that one too. So only the shells that did not hold it are tried again. */
function depthsInTangled(closed: ClosedShells, tangled: number[], largestFirst: number[]): Map<number, number> {
  const candidates = new Candidates(tangled, closed);
  const depths = new Map<number, number>();
  const missesOf = new Map<number, number[]>();
  function nearHolder(shell: number): number | undefined {
    let tried = 0;
    for (const outer of candidates.around(shell)) {
      if (missesOf.has(outer) && closed.holds(outer, shell)) return outer;
      if (++tried > MOST_MISSES) break;
    }
    return undefined;
  }
  for (const shell of largestFirst) {
    const holder = nearHolder(shell);
    const open = [...(missesOf.get(holder ?? -1) ?? []), ...candidates.around(shell, holder)];
    const misses = open.filter((outer) => outer !== holder && !closed.holds(outer, shell));
    depths.set(shell, (depths.get(holder ?? -1) ?? 0) + open.length - misses.length);
    if (misses.length <= MOST_MISSES) missesOf.set(shell, misses);
  }
  return depths;
}
