import { AMBIGUOUS, type Column, type Fan, NONE, type Structure, type Travel, type Walker } from '../contract.ts';

/** What a list of faces can do by itself. It stores no link across an edge. */
export interface FaceList extends Pick<Walker, 'next' | 'prev' | 'origin' | 'face' | 'travelOf'> {
  /** Every travel that leaves a vertex, in any order. */
  leaving(vertex: number): Travel[];
  /** Equal for travels that leave the same vertex. The origin, unless given. */
  originKey?(t: Travel): number | string;
}

/** Every place of a value in a column: one whole scan. */
export function placesOf(column: Column, value: number): number[] {
  const places: number[] = [];
  for (let at = column.indexOf(value); at >= 0; at = column.indexOf(value, at + 1)) places.push(at);
  return places;
}

export const SCANNING: Structure['costs'] = {
  sym: 'scan',
  rot: 'scan',
  rotInv: 'scan',
  EF: 'scan',
  VE: 'scan',
  VF: 'scan',
  VV: 'scan',
  FF: 'scan',
};

/** Answers everything across an edge by looking at all the faces at one of its ends. */
export function searchingWalker(list: FaceList): Walker {
  const { next, prev, origin, leaving, originKey = origin } = list;

  function sidesByDirection(t: Travel) {
    const far = originKey(next(t));
    const around = leaving(origin(t));
    return {
      along: around.filter((other) => originKey(next(other)) === far),
      against: around.map(prev).filter((other) => originKey(other) === far),
    };
  }

  function sym(t: Travel): Travel {
    const { along, against } = sidesByDirection(t);
    if (along.length > 1 || against.length > 1) return AMBIGUOUS;
    return against[0] ?? NONE;
  }

  /** Chains the faces at a vertex: the spoke that one arrives by is the spoke that the next leaves by. */
  function fans(vertex: number): Fan[] {
    const corners = leaving(vertex).map((t) => ({ t, to: originKey(next(t)), from: originKey(prev(t)) }));
    const spokes = new Map<number | string, { out: typeof corners; arrivals: number }>();
    const spoke = (key: number | string) => {
      const found = spokes.get(key) ?? { out: [], arrivals: 0 };
      spokes.set(key, found);
      return found;
    };
    for (const corner of corners) {
      spoke(corner.to).out.push(corner);
      spoke(corner.from).arrivals++;
    }
    const regular = (key: number | string) => spoke(key).out.length === 1 && spoke(key).arrivals === 1;

    const found: Fan[] = [];
    const seen = new Set<Travel>();
    // Open fans first, each from its first spoke; what is left can only be closed.
    for (const start of [...corners.filter(({ to }) => !regular(to)), ...corners]) {
      if (seen.has(start.t)) continue;
      const fan: Fan = { travels: [] };
      for (let corner = start; !seen.has(corner.t); ) {
        seen.add(corner.t);
        fan.travels.push(corner.t);
        if (regular(corner.from)) corner = spoke(corner.from).out[0];
        else fan.end = prev(corner.t);
      }
      found.push(fan);
    }
    return found;
  }

  return {
    next,
    prev,
    sym,
    origin,
    face: list.face,
    travelOf: list.travelOf,
    travelFrom: (vertex) => leaving(vertex)[0] ?? NONE,
    fans,
    sides: (t) => Object.values(sidesByDirection(t)).flat(),
  };
}
