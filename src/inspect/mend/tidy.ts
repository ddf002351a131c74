import { type Model, NOTHING_LEFT_OUT } from '../../formats/model.ts';
import { IntList, identity, indicesWhere } from '../../mesh/lists.ts';
import { faceCount, faceVertices, usedVertices, vertexCount } from '../../mesh/mesh.ts';
import { linkSides } from '../../mesh/sides.ts';
import { firstMembers, weldWithin } from '../../mesh/weld.ts';
import { findDuplicateFaces } from '../duplicates.ts';
import { findSeams } from '../seams.ts';
import { classifyEdges, joinCornersIntoFans } from '../topology.ts';
import { keepFaces, withVertices } from './reshape.ts';

export function weldVertices(model: Model, distance: number): Model {
  const { positions, vertexOf } = weldWithin(model.mesh.positions, distance);
  return withVertices(model, firstMembers(vertexOf, positions.length / 3), vertexOf);
}

export function dropDuplicateFaces(model: Model): Model {
  const duplicates = new Set(findDuplicateFaces(linkSides(model.mesh)));
  return keepFaces(
    model,
    indicesWhere(faceCount(model.mesh), (face) => !duplicates.has(face)),
  );
}

/** The mesh already goes without them; this stops counting them. */
export const dropLeftOutFaces = (model: Model): Model => ({
  ...model,
  invalid: NOTHING_LEFT_OUT,
  collapsed: NOTHING_LEFT_OUT,
  warnings: model.warnings.filter((warning) => !warning.startsWith('Left out')),
});

export function dropIsolatedVertices(model: Model): Model {
  const used = usedVertices(model.mesh);
  const kept = indicesWhere(used.length, (v) => used[v]);
  const vertexOf = new Int32Array(used.length).fill(-1);
  for (let i = 0; i < kept.length; i++) vertexOf[kept[i]] = i;
  return withVertices(model, kept, vertexOf);
}

/** Gives each fan its own vertex. A fan has only two ends, so no edge is left with more than two sides. */
export function splitNonManifold(model: Model): Model {
  const { mesh } = model;
  const fans = joinCornersIntoFans(linkSides(mesh));
  const origins = new IntList(vertexCount(mesh));
  for (let v = 0; v < vertexCount(mesh); v++) origins.push(v);
  const taken = new Uint8Array(vertexCount(mesh));
  const corners = new Int32Array(mesh.corners.length);
  mesh.corners.forEach((vertex, c) => {
    const first = fans.find(c);
    if (first < c) corners[c] = corners[first];
    else if (taken[vertex]) {
      corners[c] = origins.length;
      origins.push(vertex);
    } else corners[c] = vertex;
    taken[vertex] = 1;
  });
  return withVertices(model, origins.toArray(), identity(vertexCount(mesh)), corners);
}

/** A fin that a split has cut loose: a face joined to no other, with some edges, but not all, lying along other edges. */
export function dropLooseFins(model: Model): Model {
  const mesh = linkSides(model.mesh);
  const seams = new Set(findSeams(mesh, classifyEdges(mesh).boundary));
  const isFin = (face: number) => {
    const sides = Array.from(faceVertices(mesh, face), (_, i) => mesh.faceStarts[face] + i);
    return sides.every((side) => mesh.radial[side] === side) && !sides.every((side) => seams.has(side));
  };
  const fins = new Set([...new Set(Array.from(seams, (side) => mesh.faceOf[side]))].filter(isFin));
  const kept = indicesWhere(faceCount(mesh), (face) => !fins.has(face));
  return kept.length ? keepFaces(model, kept) : model;
}
