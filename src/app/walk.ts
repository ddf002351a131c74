import { AMBIGUOUS, NONE, type Operator, type Travel } from '../structures/contract.ts';
import { ask, elementsOf } from './ask.ts';
import type { Atlas } from './atlas.ts';
import { keepInSight } from './camera.ts';
import { type AppState, getState, type Step, setState, type Walk } from './store.ts';

export const OPERATOR_INFO: Record<Operator, { label: string; key: string; meaning: string }> = {
  prev: { label: 'prev', key: 'P', meaning: 'The travel before this one in its face: the inverse of next.' },
  next: { label: 'next', key: 'N', meaning: 'The following travel of the same face.' },
  sym: { label: 'sym', key: 'S', meaning: 'The same edge, the other way. Also called twin, pair or opposite.' },
  rot: {
    label: 'rot',
    key: 'R',
    meaning:
      'The next travel counter-clockwise about the origin. Guibas and Stolfi call this Onext; their Rot is another operator.',
  },
  rotInv: { label: 'rot⁻¹', key: 'E', meaning: 'The next travel clockwise about the origin: the inverse of rot.' },
};

export const currentTravel = ({ start, steps }: Walk): Travel => steps.at(-1)?.travel ?? start;

export const expressionOf = (operators: Operator[]): string =>
  ['t', ...operators.map((each) => OPERATOR_INFO[each].label)].join('.');

/** One operator, run by the structure. Where it cannot move, the travel stays and the reason is given. */
export function takeStep(atlas: Atlas, from: Travel, operator: Operator): Step & { stopped?: string } {
  const {
    result = NONE,
    trace,
    fault,
  } = ask(
    atlas,
    (mesh) => mesh[operator](from),
    (t) => elementsOf('travel', t < 0 ? [] : [t]),
  );
  if (result >= 0) return { operator, travel: result, trace };
  const why =
    result === AMBIGUOUS
      ? 'the edge is non-manifold or misoriented, so no single travel lies across it.'
      : 'a boundary lies there, and this structure has no outer face to step onto.';
  return { operator, travel: from, trace, stopped: `${OPERATOR_INFO[operator].label} stays put: ${fault ?? why}` };
}

/** The walk that the operators make, as far as they can go. */
export function replay(atlas: Atlas, start: Travel, operators: Operator[]): Walk {
  const walk: Walk = { start, steps: [] };
  for (const operator of operators) {
    const taken = takeStep(atlas, currentTravel(walk), operator);
    if (taken.stopped) break;
    walk.steps.push(taken);
  }
  return walk;
}

const REPLAYED_STEPS = 64;

/** The same walk in another structure. If it would end elsewhere, only the travel is kept. */
export function carryWalk(walk: Walk, from: Atlas, to: Atlas): Walk | undefined {
  const place = from.placeOf(currentTravel(walk));
  const here = to.nearestTravel(place);
  if (here === NONE) return undefined;
  const start = to.findTravel(from.placeOf(walk.start));
  const slow =
    to.built.structure.costs?.sym === 'scan' &&
    walk.steps.length * to.held.corners.length > REPLAYED_STEPS * 500_000;
  const again =
    start === NONE || slow
      ? undefined
      : replay(
          to,
          start,
          walk.steps.map(({ operator }) => operator),
        );
  return again?.steps.length === walk.steps.length && currentTravel(again) === here
    ? again
    : { start: here, steps: [] };
}

/** The state with this walk on screen. */
export function walking(atlas: Atlas, walk: Walk, last = walk.steps.at(-1)): Partial<AppState> {
  const record = atlas.recordOf({ kind: 'travel', id: currentTravel(walk) });
  return { walk, record, cost: last && { label: OPERATOR_INFO[last.operator].label, trace: last.trace } };
}

export function arrive(atlas: Atlas, walk: Walk, last?: Step): void {
  setState(walking(atlas, walk, last));
  keepInSight(atlas, { kind: 'travel', id: currentTravel(walk) });
}

export function step(operator: Operator): void {
  const { atlas, walk } = getState();
  if (!atlas || !walk) return;
  const { stopped, ...taken } = takeStep(atlas, currentTravel(walk), operator);
  arrive(atlas, { start: walk.start, steps: stopped ? walk.steps : [...walk.steps, taken], stopped }, taken);
}

export function stepBack(): void {
  const { atlas, walk } = getState();
  if (atlas && walk) arrive(atlas, { start: walk.start, steps: walk.steps.slice(0, -1) });
}

export function clearTrail(): void {
  const { atlas, walk } = getState();
  if (atlas && walk) arrive(atlas, { start: currentTravel(walk), steps: [] });
}
