// The eight adjacency queries. An edge is named by any travel on it.
import { type Fan, OUTER, type QueryName, type Travel } from './contract.ts';
import type { Navigator } from './navigator.ts';

export function loopFrom({ next }: Pick<Navigator, 'next'>, start: Travel): Travel[] {
  const loop = [start];
  for (let t = next(start); t !== start; t = next(t)) loop.push(t);
  return loop;
}

export function neighboursIn(mesh: Navigator, { travels, end }: Fan): number[] {
  const neighbours = travels.map(mesh.target);
  if (end !== undefined) neighbours.push(mesh.origin(end));
  return neighbours;
}

const distinct = (ids: number[]) => [...new Set(ids)];
const facesOf = (mesh: Navigator, travels: Travel[]) =>
  distinct(travels.map(mesh.face)).filter((face) => face !== OUTER);

function spokes(mesh: Navigator, vertex: number): Travel[] {
  const fans = mesh.fans(vertex);
  const all = fans.flatMap(({ travels, end }) => (end === undefined ? travels : [...travels, end]));
  if (fans.length < 2) return all;
  // An edge that several fans end at is still one edge.
  const far = fans.flatMap((fan) => neighboursIn(mesh, fan));
  return [...new Map(all.map((t, i) => [far[i], t])).values()];
}

export const QUERIES: Record<QueryName, (mesh: Navigator, element: number) => number[]> = {
  FV: (mesh, face) => loopFrom(mesh, mesh.travelOf(face)).map(mesh.origin),
  FE: (mesh, face) => loopFrom(mesh, mesh.travelOf(face)),
  EV: (mesh, edge) => [mesh.origin(edge), mesh.target(edge)],
  EF: (mesh, edge) => facesOf(mesh, mesh.sides(edge)),
  VE: spokes,
  VF: (mesh, vertex) =>
    facesOf(
      mesh,
      mesh.fans(vertex).flatMap((fan) => fan.travels),
    ),
  VV: (mesh, vertex) => distinct(mesh.fans(vertex).flatMap((fan) => neighboursIn(mesh, fan))),
  FF(mesh, face) {
    const across = QUERIES.FE(mesh, face).flatMap((t) => mesh.sides(t).filter((side) => side !== t));
    return facesOf(mesh, across).filter((other) => other !== face);
  },
};
