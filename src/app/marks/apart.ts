import { sidesFrom } from '../../mesh/fans.ts';
import { type Point, pointOf } from '../../mesh/mesh.ts';
import { headOf, previousCorner } from '../../mesh/sides.ts';
import { UnionFind } from '../../mesh/union-find.ts';
import { add, distance, mean, normalize, scale, subtract } from '../../mesh/vector.ts';
import { joinMarks, type Marks } from '../../view/marks.ts';
import { fanColour } from '../../view/palette.ts';
import type { Atlas } from '../atlas.ts';
import type { Selection } from '../store.ts';
import { facePatch, MOST_MARKED } from './shapes.ts';

export function verticesSelected(selection: Selection | undefined): number[] {
  if (!selection || selection.kind === 'face') return [];
  return selection.kind === 'vertex' ? [selection.vertex] : [selection.from, selection.to];
}

/** The faces at a vertex, in their fans; or those on an edge, each alone. */
export function sheetsAt(atlas: Atlas, [from, to]: number[]): number[][] {
  const { held } = atlas;
  const sides =
    from === undefined
      ? []
      : atlas
          .heldVertices(from)
          .flatMap((v) => sidesFrom(held, v))
          .slice(0, MOST_MARKED);
  if (to !== undefined) {
    const ends = atlas.heldVertices(to);
    const onEdge = sides.filter(
      (side) => ends.includes(headOf(held, side)) || ends.includes(held.corners[previousCorner(held, side)]),
    );
    return onEdge.map((side) => [held.faceOf[side]]);
  }
  const fans = new UnionFind(sides.length);
  sides.forEach((side, i) => {
    const turned = sides.indexOf(held.twin[previousCorner(held, side)]);
    if (turned >= 0) fans.join(i, turned);
  });
  const { setOf, count } = fans.number();
  return Array.from({ length: count }, (_, fan) =>
    sides.filter((_side, i) => setOf[i] === fan).map((side) => held.faceOf[side]),
  );
}

/** Each sheet drawn moved away from the spot, with a dashed line back to it. */
export function apartMarks(atlas: Atlas, vertices: number[], amount: number): Marks {
  const spot = vertices.map((v) => pointOf(atlas.doc.model.mesh, v));
  const centre = mean(spot);
  const sheets = sheetsAt(atlas, vertices).map((faces, i) =>
    faces.map((face) => facePatch(atlas, face, fanColour(i))),
  );
  const middles = sheets.map((patches) => mean(patches.flatMap(({ outline }) => outline)));
  const reach = sheets
    .flat()
    .flatMap(({ outline }) => outline)
    .reduce((most, point) => Math.max(most, distance(point, centre)), 0);
  const moved = sheets.map((patches, i) => {
    // Sheets that lie together, as duplicates do, still part.
    const away = add(
      normalize(subtract(middles[i], mean(middles))),
      scale([Math.cos(2.4 * i), Math.sin(2.4 * i), 0], 0.3),
    );
    const move = (point: Point) => add(point, scale(normalize(away), 0.6 * amount * reach));
    return {
      move,
      patches: patches.map((patch) => ({
        ...patch,
        outline: patch.outline.map(move),
        triangles: patch.triangles.map(move),
      })),
    };
  });
  const patches = moved.flatMap((sheet) => sheet.patches);
  return joinMarks({
    patches,
    strokes: [
      {
        colour: 'edge',
        width: 1.6,
        points: patches.flatMap(({ outline }) =>
          outline.flatMap((point, i) => [point, outline[(i + 1) % outline.length]]),
        ),
      },
      {
        colour: 'faint',
        width: 1.5,
        dash: 8,
        points: moved.flatMap(({ move }) => spot.flatMap((point) => [point, move(point)])),
      },
      {
        colour: spot.length > 1 ? 'nonManifoldEdges' : 'nonManifoldVertices',
        width: spot.length > 1 ? 6 : 13,
        points: moved.flatMap(({ move }) => [move(spot[0]), move(spot[spot.length - 1])]),
      },
    ],
  });
}
