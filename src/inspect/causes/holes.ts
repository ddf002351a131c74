// Tells the holes in a surface from the outer border of a sheet.
import { BoxTree } from '../../mesh/box-tree.ts';
import { addTo, sumOf } from '../../mesh/lists.ts';
import type { Point } from '../../mesh/mesh.ts';
import {
  add,
  areaNormal,
  distance,
  dot,
  length,
  mainAxis,
  mix,
  normalize,
  scale,
  subtract,
} from '../../mesh/vector.ts';
import { Candidates } from '../candidates.ts';
import type { Survey } from '../survey.ts';
import { type Rim, reversed, traceRims } from './rims.ts';
import { normalOf } from './wings.ts';

/** A lid with more than this share of a piece's own area would only double it. */
const DOUBLING_AREA = 0.6;
/** Faces that meet a flat lid at over 35° stand on it, like the walls of a tray. */
const STANDING = Math.cos((35 * Math.PI) / 180);
/** An island belongs to one of the smallest rims round it, so among concentric rims only so many are tried. */
const MOST_AROUND = 32;

export interface MeasuredRim extends Rim {
  centre: Point;
  /** The way that a patch would face. */
  normal: Point;
  /** As seen along the normal. */
  area: number;
  perimeter: number;
  /** Twice the furthest that the rim gets from its centre. */
  width: number;
  /** The furthest that it gets from its plane. */
  depth: number;
}

/** An outer rim, and those of the islands or inner walls within it. One patch closes them all. */
export interface Hole {
  rim: MeasuredRim;
  islands: MeasuredRim[];
}

export const sidesOfHole = ({ rim, islands }: Hole): number[] => [rim, ...islands].flatMap(({ sides }) => sides);

const edgesOf = ({ points }: Rim) => points.map((point, i) => [point, points[(i + 1) % points.length]]);

function measured(rim: Rim): MeasuredRim {
  const edges = edgesOf(rim);
  const perimeter = sumOf(edges, ([a, b]) => distance(a, b));
  const [origin] = rim.points;
  const centre = edges.reduce(
    (sum, [a, b]) => add(sum, scale(subtract(mix(a, b, 0.5), origin), distance(a, b) / (perimeter || 1))),
    origin,
  );
  const doubled = areaNormal(rim.points);
  const normal = normalize(doubled);
  const furthest = (measure: (offset: Point) => number) =>
    rim.points.reduce((most, point) => Math.max(most, Math.abs(measure(subtract(point, centre)))), 0);
  const [width, depth] = [2 * furthest(length), furthest((offset) => dot(offset, normal))];
  return { ...rim, centre, normal, area: length(doubled) / 2, perimeter, width, depth };
}

function bordersSheet({ mesh, components, measures }: Survey, rim: MeasuredRim): boolean {
  const edges = edgesOf(rim);
  const lid = sumOf(edges, (edge) => length(areaNormal([rim.centre, ...edge])) / 2);
  if (lid < DOUBLING_AREA * measures.areas[components.ofFace[mesh.faceOf[rim.sides[0]]]]) return false;
  if (rim.depth > 0.05 * rim.width) return true;
  const lying = sumOf(rim.sides.entries(), ([i, side]) => {
    const wound = mesh.corners[side] === rim.vertices[i] ? 1 : -1;
    return wound * dot(normalOf(mesh, mesh.faceOf[side]), rim.normal) * distance(edges[i][0], edges[i][1]);
  });
  return lying >= STANDING * rim.perimeter;
}

const inPlaneOf = ({ normal, centre }: MeasuredRim, point: Point) =>
  subtract(point, scale(normal, dot(subtract(point, centre), normal)));

/** Whether a point is inside a rim, seen along the rim's normal. */
function encircles(rim: MeasuredRim, given: Point): boolean {
  const { points, normal } = rim;
  const axis = mainAxis(normal);
  const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
  const inPlane = (point: Point) => inPlaneOf(rim, point);
  const p = inPlane(given);
  let inside = false;
  let a = inPlane(points[points.length - 1]);
  for (const point of points) {
    const b = inPlane(point);
    if (a[v] > p[v] !== b[v] > p[v] && p[u] < a[u] + ((p[v] - a[v]) * (b[u] - a[u])) / (b[v] - a[v]))
      inside = !inside;
    a = b;
  }
  return inside;
}

/** `slack` is how far off the outer rim's plane the inner one may lie, as a share of the outer one's width. */
function liesWithin(inner: MeasuredRim, outer: MeasuredRim, slack: number): boolean {
  if (inner.area >= 0.9999 * outer.area || dot(inner.normal, outer.normal) > -0.7) return false;
  const stride = Math.ceil(inner.points.length / 8);
  return inner.points.every(
    (point, i) =>
      i % stride ||
      (Math.abs(dot(subtract(point, outer.centre), outer.normal)) <= outer.depth + slack * outer.width &&
        encircles(outer, point)),
  );
}

const boxRound = (centre: Point, reach: number) =>
  [-reach, reach].flatMap((step) => centre.map((value) => value + step));

/** For each rim by its number, the smaller ones whose centres lie in its box, in their order. */
function rimsInBoxes(rims: MeasuredRim[]): Map<number, MeasuredRim[]> {
  // Each rim is listed twice: as a box, and then as a point.
  const boxes = [0.5, 0].flatMap((share) => rims.flatMap(({ centre, width }) => boxRound(centre, share * width)));
  const sizes = Float64Array.from([...rims, ...rims], ({ area }) => area);
  const candidates = new Candidates([...rims.keys()], { boxes: Float64Array.from(boxes), sizes });
  const inBoxOf = new Map<number, MeasuredRim[]>();
  for (const [i, rim] of rims.entries()) {
    let count = 0;
    for (const outer of candidates.around(rims.length + i)) {
      addTo(inBoxOf, outer, rim);
      if (++count === MOST_AROUND) break;
    }
  }
  return inBoxOf;
}

/** Leaves out the islands that lie within an earlier one, as seen along the normal of the hole's rim. */
function outermost<Found extends { island: MeasuredRim }>(found: Found[], rim: MeasuredRim): Found[] {
  if (found.length < 2) return found;
  const tree = new BoxTree(
    Float64Array.from(found.flatMap(({ island }) => boxRound(inPlaneOf(rim, island.points[0]), 0))),
  );
  const covered = new Uint8Array(found.length);
  return found.filter(({ island }, i) => {
    if (covered[i]) return false;
    tree.search(Float64Array.from(boxRound(inPlaneOf(rim, island.centre), island.width)), (later) => {
      if (later > i && !covered[later] && encircles(island, found[later].island.points[0])) covered[later] = 1;
    });
    return true;
  });
}

/** The holes, smallest first, and the borders of sheets and fins, each as its sides. Cracks should be closed first. */
export function findHoles(surveyed: Survey): { holes: Hole[]; borders: number[][] } {
  const { mesh, edges, components, objectOf } = surveyed;
  const traced = traceRims(mesh, edges.boundary);
  const rims = traced.rims.map(measured).sort((a, b) => b.area - a.area);
  if (!rims.length) return { holes: [], borders: traced.loose };
  const faceOf = ({ sides }: Rim) => mesh.faceOf[sides[0]];
  const pieceOf = (rim: Rim) => components.ofFace[faceOf(rim)];
  // Only the widest rim of a piece can be its outer border.
  const widest = new Map<number, MeasuredRim>();
  for (const rim of rims) if (rim.width >= (widest.get(pieceOf(rim))?.width ?? 0)) widest.set(pieceOf(rim), rim);
  const borders = new Set([...widest.values()].filter((rim) => bordersSheet(surveyed, rim)));

  const inBoxOf = rimsInBoxes(rims);
  const islands = new Set<MeasuredRim>();
  const holes: Hole[] = [];
  for (const [i, rim] of rims.entries()) {
    if (borders.has(rim) || islands.has(rim)) continue;
    const within = (inBoxOf.get(i) ?? []).flatMap((inner) => {
      if (islands.has(inner) || objectOf(faceOf(inner)) !== objectOf(faceOf(rim))) return [];
      // A scrap of a curved surface stands well off the plane. The far side of a thin plate must not count.
      const slack = borders.has(inner) ? 0.3 : pieceOf(inner) === pieceOf(rim) ? 0.005 : 0.1;
      // A scrap that is wound the wrong way is an island all the same, and is turned over later.
      const island = borders.has(inner) && dot(inner.normal, rim.normal) > 0 ? measured(reversed(inner)) : inner;
      return liesWithin(island, rim, slack) ? [{ inner, island }] : [];
    });
    const own = outermost(within, rim);
    for (const { inner } of own) islands.add(inner);
    holes.push({ rim, islands: own.map(({ island }) => island) });
  }
  const left = [...borders].filter((rim) => !islands.has(rim));
  return { holes: holes.reverse(), borders: [...left.map(({ sides }) => sides), ...traced.loose] };
}
