import { NONE, type Travel } from '../contract.ts';
import { type Editing, FLIP_AND_SPLITS, type Site } from '../editing/surgeon.ts';
import { gluer, type TriangleLinks, triangleSurgeon } from '../editing/triangle-surgeon.ts';
import { nextInTriangle, prevInTriangle } from '../tables.ts';
import { fanThrough } from '../turning.ts';

function linksOf({ columns: { vertex, edge }, rows }: Site): TriangleLinks {
  const { tail, head, neighbor, next, prev } = edge;
  const leaving = vertex.edge;
  function setOrigin(e: Travel, v: number): void {
    head[prevInTriangle(e)] = v;
    if (tail) tail[e] = v;
  }
  return {
    setOrigin,
    setNeighbor(e, across) {
      neighbor[e] = across;
    },
    setVertexTravel(v, e) {
      leaving[v] = e;
    },
    newVertex() {
      leaving[rows.vertex] = NONE;
      return rows.vertex++;
    },
    newTriangle(a, b, c) {
      const first = rows.edge;
      rows.edge += 3;
      setOrigin(first, a);
      setOrigin(first + 1, b);
      setOrigin(first + 2, c);
      for (let e = first; prev && e < first + 3; e++) {
        prev[e] = prevInTriangle(e);
        if (next) next[e] = nextInTriangle(e);
      }
      return first;
    },
  };
}

/** Each triangle on the edge goes, and the two edges beyond it are glued to each other. */
function collapse({ walker, markDeleted }: Site, links: TriangleLinks, t: Travel, backward = false): void {
  const { sym, origin, target } = walker;
  const [a, b] = backward ? [target(t), origin(t)] : [origin(t), target(t)];
  const sides = [t, sym(t)].filter((side) => side >= 0);
  const doomed = sides.flatMap((side) => [side, nextInTriangle(side), prevInTriangle(side)]);
  const moving = fanThrough(walker, backward ? nextInTriangle(t) : t).travels.filter((e) => !doomed.includes(e));
  const beyond = sides.map((side) => [sym(nextInTriangle(side)), sym(prevInTriangle(side))]);
  for (const e of moving) links.setOrigin(e, b);
  for (const [first, second] of beyond) gluer(links)(first, second);
  for (const e of beyond.flat().filter((each) => each >= 0)) {
    for (const out of [e, nextInTriangle(e)])
      links.setVertexTravel(origin(out), fanThrough(walker, out).travels[0]);
  }
  for (const e of doomed) markDeleted('edge', e);
  markDeleted('vertex', a);
}

export const DIRECTED_EDGE_EDITING: Editing = {
  operations: [...FLIP_AND_SPLITS, 'collapse'],
  rowsFor: ({ vertices, faces }) => ({ vertex: vertices, edge: 3 * faces }),
  open(site) {
    const links = linksOf(site);
    return {
      ...triangleSurgeon(site.walker, links),
      collapse: (t, backward) => collapse(site, links, t, backward),
    };
  },
};
