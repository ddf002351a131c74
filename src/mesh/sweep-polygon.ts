// Triangulation by one upward sweep that cuts the polygon into monotone pieces, after Lee and Preparata, "Location of a
// Point in a Planar Subdivision and Its Applications". Clipping ears takes quadratic time on a large concave polygon.
import { orient2d } from 'robust-predicates';
import { lowerBound } from './lists.ts';

/** Positive where the three corners turn counter-clockwise. */
export type Turn = (a: number, b: number, c: number) => number;

export const turnIn =
  (flat: number[]): Turn =>
  (a, b, c) =>
    -orient2d(flat[2 * a], flat[2 * a + 1], flat[2 * b], flat[2 * b + 1], flat[2 * c], flat[2 * c + 1]);

const LEFT = -1;
const RIGHT = 1;

/** The corners of a monotone piece that still lack triangles, lowest first. All but the first are on `side`. */
interface Piece {
  chain: number[];
  side: number;
}

/**
 * Takes x and y of each corner, counter-clockwise. Gives three corners a triangle, in either winding. On a polygon that
 * touches or crosses itself it gives nothing, or triangles that overlap.
 */
export function sweepPolygon(flat: number[], turn: Turn): number[] | undefined {
  const size = flat.length / 2;
  const byHeight = (a: number, b: number) =>
    flat[2 * a + 1] - flat[2 * b + 1] || flat[2 * a] - flat[2 * b] || a - b;
  const before = (corner: number) => (corner + size - 1) % size;
  const triangles: number[] = [];
  /** The stretches of the sweep line that are inside, from the left. Each is named by the lower end of its left wall. */
  const stretches: number[] = [];
  /** One piece, or two where stretches have met and no diagonal leaves that corner yet. */
  const piecesOf = new Map<number, Piece[]>();

  function close({ chain }: Piece, corner: number): void {
    for (let i = 1; i < chain.length; i++) triangles.push(chain[i - 1], chain[i], corner);
  }
  function extend(piece: Piece, corner: number, side: number): Piece {
    const { chain } = piece;
    if (side !== piece.side) {
      close(piece, corner);
      return { chain: [chain[chain.length - 1], corner], side };
    }
    for (
      let top = chain.length - 1;
      top > 0 && side * turn(chain[top - 1], chain[top], corner) > 0;
      chain.length = top--
    )
      triangles.push(chain[top - 1], chain[top], corner);
    chain.push(corner);
    return piece;
  }
  /** The stretch's wall on `side` has reached the corner. */
  function reach(pieces: Piece[], corner: number, side: number): Piece {
    const [near, far] = side === LEFT ? pieces : pieces.toReversed();
    if (far) close(near, corner);
    return extend(far ?? near, corner, side);
  }
  function divided(pieces: Piece[]): Piece[] {
    if (pieces.length > 1) return pieces;
    const [{ chain, side }] = pieces;
    const fresh = { chain: chain.slice(-1), side };
    return side === LEFT ? [fresh, pieces[0]] : [pieces[0], fresh];
  }

  for (const corner of Array.from({ length: size }, (_, i) => i).sort(byHeight)) {
    const [previous, next] = [before(corner), (corner + 1) % size];
    const [endsRightWall, endsLeftWall] = [byHeight(previous, corner) < 0, byHeight(next, corner) < 0];
    const convex = turn(previous, corner, next) > 0;
    // The first stretch whose left wall is not left of the corner.
    const at = lowerBound(0, stretches.length, 0, (i) => turn(stretches[i], before(stretches[i]), corner));
    const [left, right] = [piecesOf.get(stretches[at - 1]), piecesOf.get(stretches[at])];
    if (endsLeftWall) {
      if (!right || stretches[at] !== next) return undefined;
      piecesOf.delete(next);
      if (!endsRightWall) {
        stretches[at] = corner;
        piecesOf.set(corner, [reach(right, corner, LEFT)]);
        continue;
      }
      stretches.splice(at, 1);
      if (convex) for (const piece of right) close(piece, corner);
      else if (left) piecesOf.set(stretches[at - 1], [reach(left, corner, RIGHT), reach(right, corner, LEFT)]);
    } else if (!endsRightWall && convex) {
      stretches.splice(at, 0, corner);
      piecesOf.set(corner, [{ chain: [corner], side: LEFT }]);
    } else if (!left) return undefined;
    else if (endsRightWall) piecesOf.set(stretches[at - 1], [reach(left, corner, RIGHT)]);
    else {
      const [first, second] = divided(left);
      piecesOf.set(stretches[at - 1], [extend(first, corner, RIGHT)]);
      stretches.splice(at, 0, corner);
      piecesOf.set(corner, [extend(second, corner, LEFT)]);
    }
  }
  return triangles.length === 3 * (size - 2) ? triangles : undefined;
}
