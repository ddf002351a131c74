// Scenes: meshes placed many times over, each by its own transform.
import { grouped } from '../mesh/words.ts';
import { LIMITS, ReadError } from './limits.ts';
import { Soup, tooManyFaces } from './soup.ts';

/** The images of x, y and z, then of the origin. */
export type Transform = number[];
export const IDENTITY: Transform = [1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0];

/** `inner` first, then `outer`. */
export function compose(outer: Transform, inner: Transform): Transform {
  if (outer === IDENTITY || inner === IDENTITY) return outer === IDENTITY ? inner : outer;
  return inner.map((_, i) => {
    const [column, row] = [i - (i % 3), i % 3];
    return (
      outer[row] * inner[column] +
      outer[3 + row] * inner[column + 1] +
      outer[6 + row] * inner[column + 2] +
      (i >= 9 ? outer[9 + row] : 0)
    );
  });
}

const mirrors = ([a, b, c, d, e, f, g, h, i]: Transform) =>
  a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g) < 0;

export interface Shape {
  positions: Float64Array;
  /** −1 for a vertex that does not exist. */
  triangles: Int32Array;
}

export interface SceneNode {
  /** For the list of objects. Without one, a node goes by its parent's. */
  name?: string;
  /** For messages, such as "node 3". */
  place: string;
  shape?: Shape;
  children(): { node: SceneNode; transform: Transform }[];
}

/** Adds up what the scene would expand to, each node once, so that a small file cannot ask for an endless one. */
function measureScene(root: SceneNode) {
  type Totals = { instances: number; faces: number; vertices: number; depth: number };
  const known = new Map<SceneNode, Totals | 'open'>();
  function visit(node: SceneNode, depth: number): Totals {
    const seen = known.get(node);
    if (seen === 'open') throw new ReadError(`In the scene, ${node.place} contains itself.`);
    if (depth + (seen?.depth ?? 0) > LIMITS.nesting)
      throw new ReadError(
        `At ${node.place}, objects are nested deeper than the limit of ${grouped(LIMITS.nesting)}.`,
      );
    if (seen) return seen;
    known.set(node, 'open');
    const totals = {
      instances: 1,
      faces: (node.shape?.triangles.length ?? 0) / 3,
      vertices: (node.shape?.positions.length ?? 0) / 3,
      depth: 0,
    };
    for (const child of node.children()) {
      const below = visit(child.node, depth + 1);
      for (const key of ['instances', 'faces', 'vertices'] as const) totals[key] += below[key];
      totals.depth = Math.max(totals.depth, below.depth + 1);
    }
    known.set(node, totals);
    return totals;
  }
  const totals = visit(root, 0);
  if (totals.instances > LIMITS.instances)
    throw new ReadError(
      `The scene places more than the limit of ${grouped(LIMITS.instances)} instances. Export part of it.`,
    );
  if (totals.faces > LIMITS.faces) throw tooManyFaces();
  if (totals.vertices > LIMITS.vertices)
    throw new ReadError(
      `The scene has more than the limit of ${grouped(LIMITS.vertices)} vertices. Export part of it.`,
    );
  return totals;
}

function placeShape(soup: Soup, { positions: p, triangles }: Shape, m: Transform, place: string): void {
  const first = soup.points.count;
  for (let i = 0; i < p.length; i += 3) {
    const x = m[0] * p[i] + m[3] * p[i + 1] + m[6] * p[i + 2] + m[9];
    const y = m[1] * p[i] + m[4] * p[i + 1] + m[7] * p[i + 2] + m[10];
    const z = m[2] * p[i] + m[5] * p[i + 1] + m[8] * p[i + 2] + m[11];
    if (!Number.isFinite(x + y + z)) throw new ReadError(`In ${place}, a position is not a finite number.`);
    soup.points.push(x, y, z);
  }
  const turn = mirrors(m) ? 1 : 0;
  const vertex = (corner: number) => (triangles[corner] < 0 ? -1 : first + triangles[corner]);
  for (let c = 0; c < triangles.length; c += 3)
    soup.addTriangle(vertex(c), vertex(c + 1 + turn), vertex(c + 2 - turn));
}

/** Every instance gets its own vertices and its own name. */
export function flattenScene(root: SceneNode): Soup {
  const soup = new Soup(measureScene(root));
  const uses = new Map<string, number>();
  function visit(node: SceneNode, transform: Transform, inherited?: string): void {
    const name = node.name || inherited;
    if (node.shape?.positions.length || node.shape?.triangles.length) {
      const base = name ?? node.place;
      const count = (uses.get(base) ?? 0) + 1;
      uses.set(base, count);
      soup.startPart(count > 1 ? `${base} (${count})` : base);
      placeShape(soup, node.shape, transform, node.place);
    }
    for (const child of node.children()) visit(child.node, compose(transform, child.transform), name);
  }
  visit(root, IDENTITY);
  return soup;
}

/** Works a value out when it is first asked for. */
export function lazily<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}
