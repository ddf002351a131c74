// Editing star-vertex lists in place. A list grows into the slot after it if that is free, and otherwise moves to the
// end of the table. When the table is full, the gaps are closed. Inserting into a list renumbers the travels after
// that place, so every edit first notes the vertices that it works on.

import { identity, mapped } from '../../mesh/lists.ts';
import { loopFrom } from '../circulators.ts';
import type { Travel } from '../contract.ts';
import {
  type EditContext,
  type Editing,
  FLIP_AND_SPLITS,
  type TopologyEditor,
} from '../editing/topology-editor.ts';
import { packTravel, placeOf } from '../packed-travel.ts';
import type { StarArrays } from './slots.ts';

const FREE = -1;

function listsOf({ columns: { vertex, slot }, rows }: EditContext<StarArrays>) {
  if (!vertex.start || !vertex.degree) throw new Error('Lists of one fixed length cannot be edited.');
  const { start, degree } = vertex;
  const { neighbor, next } = slot;
  const wrapped = (v: number, r: number) => (r + degree[v]) % degree[v];

  function move(from: number, to: number): void {
    neighbor[to] = neighbor[from];
    if (next) next[to] = next[from];
  }

  function pack(): void {
    const [neighbors, nexts] = [neighbor, next].map((column) =>
      column ? mapped(identity(rows.slot), (i) => column[i]) : [],
    );
    rows.slot = 0;
    for (let v = 0; v < rows.vertex; v++) {
      const old = start[v];
      start[v] = rows.slot;
      for (let r = 0; r < degree[v]; r++, rows.slot++) {
        neighbor[rows.slot] = neighbors[old + r];
        if (next) next[rows.slot] = nexts[old + r];
      }
    }
  }

  function makeRoom(v: number): void {
    const end = start[v] + degree[v];
    if (end < rows.slot && neighbor[end] === FREE) return;
    if (rows.slot + degree[v] + 1 > neighbor.length) pack();
    if (start[v] + degree[v] !== rows.slot) {
      for (let r = 0; r < degree[v]; r++) {
        move(start[v] + r, rows.slot + r);
        neighbor[start[v] + r] = FREE;
      }
      start[v] = rows.slot;
    }
    rows.slot = start[v] + degree[v] + 1;
  }

  /** After v's list has changed, corrects the `next` that leads into it from each neighbour but the one at `skipped`. */
  function announce(v: number, skipped: number): void {
    for (let r = 0; next && r < degree[v]; r++) {
      if (r === skipped) continue;
      const w = neighbor[start[v] + r];
      next[start[w] + wrapped(w, next[start[v] + r] + 1)] = wrapped(v, r - 1);
    }
  }

  function insert(v: number, r: number, w: number): void {
    makeRoom(v);
    for (let i = degree[v]; i > r; i--) move(start[v] + i - 1, start[v] + i);
    neighbor[start[v] + r] = w;
    degree[v]++;
    announce(v, r);
  }

  function placeIn(v: number, w: number): number {
    let r = 0;
    while (neighbor[start[v] + r] !== w) r++;
    return r;
  }

  function pairUp(v: number, r: number, w: number, q: number): void {
    if (!next) return;
    next[start[v] + r] = wrapped(w, q - 1);
    next[start[w] + q] = wrapped(v, r - 1);
  }

  return {
    pack,
    placeIn,
    addVertex(): number {
      start[rows.vertex] = rows.slot;
      degree[rows.vertex] = 0;
      return rows.vertex++;
    },
    /** The new edge goes in at place r of v's list and place q of w's. */
    connect(v: number, r: number, w: number, q: number): Travel {
      insert(v, r, w);
      insert(w, q, v);
      pairUp(v, r, w, q);
      return packTravel(v, r);
    },
    disconnect(v: number, r: number, w: number, q: number): void {
      for (const [owner, place] of [
        [v, r],
        [w, q],
      ]) {
        const last = start[owner] + --degree[owner];
        for (let at = start[owner] + place; at < last; at++) move(at + 1, at);
        neighbor[last] = FREE;
      }
      announce(v, -1);
      announce(w, -1);
    },
  };
}

const keyOf = (from: number, to: number) => packTravel(from, to);

function open(context: EditContext<StarArrays>): TopologyEditor {
  const { walker, holes } = context;
  const { next, sym, origin, target } = walker;
  const { pack, placeIn, addVertex, connect, disconnect } = listsOf(context);
  const isOuter = (t: Travel) => holes.size > 0 && holes.has(keyOf(origin(t), target(t)));
  const apexOf = (t: Travel) => (!isOuter(t) && next(next(next(t))) === t ? target(next(t)) : -1);
  /** The place in v's list just after w. An edge inserted there lies in the face on the left of v → w. */
  const after = (v: number, w: number) => placeIn(v, w) + 1;

  return {
    isOuter,
    pack,
    addVertex,
    flip(t) {
      const s = sym(t);
      const [a, b, c, d] = [origin(t), origin(s), target(next(t)), target(next(s))];
      disconnect(a, placeOf(t), b, placeOf(s));
      return connect(c, after(c, a), d, after(d, b));
    },
    splitEdge(t, m) {
      const s = sym(t);
      const [a, b, c, d] = [origin(t), origin(s), apexOf(t), apexOf(s)];
      for (const [from, to] of [
        [a, b],
        [b, a],
      ])
        if (holes.delete(keyOf(from, to))) holes.add(keyOf(from, m)).add(keyOf(m, to));
      disconnect(a, placeOf(t), b, placeOf(s));
      connect(m, 0, b, placeOf(s));
      connect(m, 1, a, placeOf(t));
      if (d >= 0) connect(m, 2, d, after(d, b));
      if (c >= 0) connect(m, 1, c, after(c, a));
      return packTravel(m, 0);
    },
    splitFace(t, m) {
      const rim = loopFrom(walker, t).map((travel) => [origin(travel), target(travel)]);
      for (const [i, [corner, onward]] of rim.entries()) connect(m, i, corner, after(corner, onward));
      return packTravel(m, 0);
    },
  };
}

export const STAR_VERTEX_EDITING: Editing<StarArrays> = {
  operations: FLIP_AND_SPLITS,
  // Three times the slots in use, so that a packed pool always has room to move a list, and is seldom packed.
  rowsFor: ({ vertices, edges }) => ({ vertex: vertices, slot: 6 * edges }),
  holeKey: ({ origin, target }, t) => keyOf(origin(t), target(t)),
  open,
};
