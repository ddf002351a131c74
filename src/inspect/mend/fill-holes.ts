import type { Model } from '../../formats/model.ts';
import { bucket, bucketBy, IntList, identity } from '../../mesh/lists.ts';
import { faceCount, type Point, pointOf, vertexCount } from '../../mesh/mesh.ts';
import { headOf, linkSides, nextCorner, type SidedMesh } from '../../mesh/sides.ts';
import { triangulatePolygon } from '../../mesh/triangulate-polygon.ts';
import type { UnionFind } from '../../mesh/union-find.ts';
import { mean } from '../../mesh/vector.ts';
import { counted } from '../../mesh/words.ts';
import { findSeams } from '../seams.ts';
import { classifyEdges, groupBoundary, joinCornersIntoFans } from '../topology.ts';
import { type Mended, mended, withFaces } from './reshape.ts';

/** A rim's vertices in the order that a face closing it would have. Nothing if the rim does not close. */
function loopOf(mesh: SidedMesh, fans: UnionFind, sides: Int32Array): number[] | undefined {
  const endsOf = (side: number) => [fans.find(side), fans.find(nextCorner(mesh, side))];
  const sidesAt = new Map<number, number[]>();
  for (const side of sides) for (const fan of endsOf(side)) sidesAt.set(fan, [...(sidesAt.get(fan) ?? []), side]);
  if ([...sidesAt.values()].some((touching) => touching.length !== 2)) return undefined;
  const loop: number[] = [];
  let against = 0;
  for (let side = sides[0], fan = endsOf(side)[1]; loop.length < sides.length; ) {
    const [tail, head] = endsOf(side);
    loop.push(mesh.corners[fan]);
    against += fan === head ? 1 : -1;
    fan = fan === head ? tail : head;
    side = sidesAt.get(fan)?.find((other) => other !== side) ?? side;
  }
  return against < 0 ? loop.reverse() : loop;
}

/** Closes the chosen holes, numbered as the inspection numbers its rims; or all of them. */
export function fillHoles(model: Model, chosen?: number[]): Mended {
  const mesh = linkSides(model.mesh);
  const { boundary } = classifyEdges(mesh);
  const fans = joinCornersIntoFans(mesh);
  const { setOf, count } = groupBoundary(mesh, (corner) => fans.find(corner), boundary);
  const rims = bucketBy(setOf, count);
  const seams = new Set(findSeams(mesh, boundary));

  const onRim = new Uint8Array(vertexCount(mesh));
  for (const side of boundary) onRim[mesh.corners[side]] = onRim[headOf(mesh, side)] = 1;
  const edgeKey = (a: number, b: number) => Math.min(a, b) * onRim.length + Math.max(a, b);
  const edges = new Set<number>();
  mesh.corners.forEach((a, side) => {
    if (onRim[a] && onRim[headOf(mesh, side)]) edges.add(edgeKey(a, headOf(mesh, side)));
  });

  const [corners, origins] = [new IntList(), new IntList()];
  const centres: Point[] = [];
  const skipped = new Map<string, number>();
  const skip = (why: string) => skipped.set(why, (skipped.get(why) ?? 0) + 1);
  for (const rim of chosen ?? identity(count)) {
    const sides = bucket(rims, rim).map((i) => boundary[i]);
    const loop = loopOf(mesh, fans, sides);
    if (!loop || new Set(loop).size < loop.length) skip('touching a non-manifold spot, which must be split first');
    else if (sides.every((side) => mesh.faceOf[side] === mesh.faceOf[sides[0]]))
      skip('around a lone face, which would only be doubled');
    else if (sides.some((side) => seams.has(side)))
      skip('along a seam, where a patch would lie on the surface beside it');
    else {
      const places = triangulatePolygon(mesh.positions, loop);
      const diagonals = places.flatMap((from, i) => {
        const to = places[i % 3 === 2 ? i - 2 : i + 1];
        return to > from + 1 && to - from < loop.length - 1 ? [edgeKey(loop[from], loop[to])] : [];
      });
      let patch = places.map((place) => loop[place]);
      // A diagonal that is already an edge would become non-manifold, so a new vertex takes the middle.
      if (diagonals.some((key) => edges.has(key))) {
        const centre = vertexCount(mesh) + centres.push(mean(loop.map((v) => pointOf(mesh, v)))) - 1;
        patch = loop.flatMap((v, i) => [v, loop[(i + 1) % loop.length], centre]);
      } else for (const key of diagonals) edges.add(key);
      for (const vertex of patch) corners.push(vertex);
      while (3 * origins.length < corners.length) origins.push(mesh.faceOf[sides[0]]);
    }
  }

  const joined = <Values extends Int32Array | Float64Array>(old: Values, added: ArrayLike<number>): Values => {
    const both = new (old.constructor as new (length: number) => Values)(old.length + added.length);
    both.set(old);
    both.set(added, old.length);
    return both;
  };
  const faceStarts = joined(
    mesh.faceStarts,
    origins.toArray().map((_, i) => mesh.corners.length + 3 * (i + 1)),
  );
  const grown = {
    positions: joined(mesh.positions, centres.flat()),
    faceStarts,
    corners: joined(mesh.corners, corners.toArray()),
  };
  const filled = withFaces(model, grown, joined(identity(faceCount(mesh)), origins.toArray()));
  // The new faces are on no line of the file.
  filled.faceLines?.fill(0, faceCount(mesh));
  return mended(filled, ...[...skipped].map(([why, holes]) => `Not filled: ${counted(holes, 'rim')} ${why}.`));
}
