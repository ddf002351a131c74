import { addTo } from '../../mesh/lists.ts';
import { type Point, pointOf } from '../../mesh/mesh.ts';
import { headOf, nextCorner, previousCorner, type SidedMesh } from '../../mesh/sides.ts';

/** A cycle of boundary edges that visits no vertex twice. */
export interface Rim {
  /** In the order that a face closing the rim would have. */
  vertices: number[];
  points: Point[];
  /** The boundary side between each vertex and the next. */
  sides: number[];
}

/** Turns about a vertex, from a boundary side through the faces beside it, to the side at which the fan ends. */
function otherEndOfFan(mesh: SidedMesh, start: number, vertex: number): number {
  const { radial, corners } = mesh;
  for (let side = start; ; side = radial[side]) {
    side = corners[side] === vertex ? previousCorner(mesh, side) : nextCorner(mesh, side);
    if (radial[side] === side || radial[radial[side]] !== side) return side;
  }
}

/** The same rim, the other way round. */
export function reversed({ vertices, points, sides }: Rim): Rim {
  const turned = <Item>([first, ...rest]: Item[]) => [first, ...rest.reverse()];
  return { vertices: turned(vertices), points: turned(points), sides: sides.toReversed() };
}

function rimOf(mesh: SidedMesh, vertices: number[], sides: number[]): Rim {
  const rim = { vertices, sides, points: vertices.map((v) => pointOf(mesh, v)) };
  const along = sides.filter((side, i) => mesh.corners[side] === vertices[i]).length;
  return 2 * along > sides.length ? reversed(rim) : rim;
}

/**
 * Follows the boundary round each rim, whichever way its faces are wound. Holes that touch at a vertex get a rim each.
 * `loose` has the sides that are on no cycle, such as the free edges of a fin.
 */
export function traceRims(mesh: SidedMesh, boundary: Int32Array): { rims: Rim[]; loose: number[][] } {
  const [leaving, arriving] = [new Map<number, number[]>(), new Map<number, number[]>()];
  for (const side of boundary.toReversed()) {
    addTo(leaving, mesh.corners[side], side);
    addTo(arriving, headOf(mesh, side), side);
  }
  const countAt = (vertex: number) => (leaving.get(vertex)?.length ?? 0) + (arriving.get(vertex)?.length ?? 0);
  const branching = new Set([...leaving.keys(), ...arriving.keys()].filter((vertex) => countAt(vertex) > 2));
  const unused = new Set(boundary);
  /** It drops the used sides that it passes, so a vertex with very many costs no more than they do. */
  function firstUnused(sides: number[] = []): number | undefined {
    while (sides.length && !unused.has(sides[sides.length - 1])) sides.pop();
    return sides.at(-1);
  }
  function following(side: number, vertex: number): number | undefined {
    const inFan = branching.has(vertex) ? otherEndOfFan(mesh, side, vertex) : -1;
    if (unused.has(inFan)) return inFan;
    const [onward, against] = mesh.corners[side] === vertex ? [arriving, leaving] : [leaving, arriving];
    return firstUnused(onward.get(vertex)) ?? firstUnused(against.get(vertex));
  }

  const rims: Rim[] = [];
  const loose: number[][] = [];
  for (const first of unused) {
    const vertices = [mesh.corners[first]];
    const sides: number[] = [];
    const placeOf = new Map([[vertices[0], 0]]);
    const stranded: number[] = [];
    for (let side: number | undefined = first; side !== undefined; ) {
      unused.delete(side);
      sides.push(side);
      const reached: number = mesh.corners[side] + headOf(mesh, side) - vertices[vertices.length - 1];
      const place = placeOf.get(reached);
      if (place === undefined) placeOf.set(reached, vertices.push(reached) - 1);
      else {
        const passed = vertices.splice(place + 1);
        for (const v of passed) placeOf.delete(v);
        rims.push(rimOf(mesh, [reached, ...passed], sides.splice(place)));
      }
      side = sides.length ? following(side, reached) : undefined;
      // At a dead end, go back to the last vertex that has another way on.
      while (side === undefined && sides.length) {
        const last = sides.pop() as number;
        stranded.push(last);
        placeOf.delete(vertices.pop() as number);
        if (sides.length) side = following(sides[sides.length - 1], vertices[vertices.length - 1]);
      }
    }
    if (stranded.length) loose.push(stranded);
  }
  return { rims, loose };
}
