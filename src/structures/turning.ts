import { type Fan, NONE, type Travel, type Walker } from './contract.ts';

/** The fan that a travel lies in. Where a boundary stops the turn, the rest is found by turning back from the start. */
export function fanThrough({ next, prev, sym }: Pick<Walker, 'next' | 'prev' | 'sym'>, start: Travel): Fan {
  const travels: Travel[] = [];
  let arriving: Travel;
  let t = start;
  do {
    travels.push(t);
    arriving = prev(t);
    t = sym(arriving);
    if (t === start) return { travels };
  } while (t >= 0);

  const before: Travel[] = [];
  for (let across = sym(start); across >= 0; across = sym(t)) {
    t = next(across);
    before.push(t);
  }
  return { travels: before.reverse().concat(travels), end: arriving };
}

/** For structures with an outer face, where every turn comes full circle. */
export function fullTurn(start: Travel, turn: (t: Travel) => Travel, direction: 'rot' | 'rotInv'): Fan[] {
  if (start === NONE) return [];
  const travels: Travel[] = [];
  let t = start;
  do {
    travels.push(t);
    t = turn(t);
  } while (t !== start);
  if (direction === 'rotInv') {
    travels.push(start);
    travels.reverse().pop();
  }
  return [{ travels }];
}

/** Goes once round until the step that would come back to `t`: the inverse of a link that is stored one way. */
export function stepBefore(t: Travel, step: (t: Travel) => Travel): Travel {
  let before = t;
  for (let at = step(t); at !== t; at = step(at)) before = at;
  return before;
}
