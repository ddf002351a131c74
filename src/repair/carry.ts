// Brings UVs, normals, skin weights and the rest along to a changed mesh.
import { type Attribute, type Attributes, valuesAt } from '../mesh/attributes.ts';
import { lookUp, mapped } from '../mesh/lists.ts';
import { faceCount, facePoints, type Mesh, type Point } from '../mesh/mesh.ts';
import { areaNormal, dot, normalize, scale } from '../mesh/vector.ts';
import type { Blend, Origins, Traced } from './origins.ts';

function withRows(attribute: Attribute, added: number[][]): Float64Array {
  if (!added.length) return attribute.values;
  const values = new Float64Array(attribute.values.length + attribute.size * added.length);
  values.set(attribute.values);
  for (const [i, row] of added.entries()) values.set(row, attribute.values.length + attribute.size * i);
  return values;
}

/** A direction keeps its length of 1, and a tangent its handedness. */
function mixed(attribute: Attribute, blend: Blend): number[] | undefined {
  const given = blend.filter(([corner]) => attribute.rows[corner] >= 0);
  const first = given.length ? valuesAt(attribute, given[0][0]) : undefined;
  if (!first) return undefined;
  const total = given.reduce((sum, [, weight]) => sum + weight, 0);
  const row = [...first].map((value, k) =>
    given.reduce(
      (sum, [corner, weight]) =>
        sum + ((attribute.values[attribute.size * attribute.rows[corner] + k] - value) * weight) / total,
      value,
    ),
  );
  if (attribute.name !== 'NORMAL' && attribute.name !== 'TANGENT') return row;
  const direction = normalize(row.slice(0, 3) as Point);
  return dot(direction, direction) ? [...direction, ...first.subarray(3)] : [...first];
}

/** Joints are labels, so the weights are summed joint by joint, and the heaviest are kept. Returns all the sets in a row. */
function mixedSkin(sets: [joints: Attribute, weights: Attribute][], blend: Blend): [number, number][] {
  const pull = new Map<number, number>();
  for (const [corner, share] of blend)
    for (const [joints, weights] of sets)
      valuesAt(weights, corner)?.forEach((weight, k) => {
        const joint = valuesAt(joints, corner)?.[k] ?? 0;
        if (weight > 0) pull.set(joint, (pull.get(joint) ?? 0) + share * weight);
      });
  const heaviest = [...pull].sort((a, b) => b[1] - a[1]).slice(0, 4 * sets.length);
  const total = heaviest.reduce((sum, [, weight]) => sum + weight, 0);
  return heaviest.map(([joint, weight]) => [joint, weight / total]);
}

function carried(attribute: Attribute, all: Attribute[], { corners, blends }: Origins): Attribute {
  const named = (name: string) => all.find((each) => each.name === name);
  const sets: [Attribute, Attribute][] = [];
  for (let joints = named('JOINTS_0'), weights = named('WEIGHTS_0'); joints && weights; ) {
    sets.push([joints, weights]);
    [joints, weights] = [named(`JOINTS_${sets.length}`), named(`WEIGHTS_${sets.length}`)];
  }
  const set = sets.findIndex((pair) => pair.includes(attribute));
  const rowOf = (blend: Blend) => {
    if (set < 0) return mixed(attribute, blend);
    const pulls = mixedSkin(sets, blend);
    return pulls.length
      ? [0, 1, 2, 3].map((k) => pulls[4 * set + k]?.[sets[set].indexOf(attribute)] ?? 0)
      : undefined;
  };
  const added: number[][] = [];
  const rowOfBlend = new Map<number, number>();
  const rows = mapped(corners, (origin) => {
    if (origin >= 0) return attribute.rows[origin];
    if (attribute.discrete && set < 0) return attribute.rows[blends[~origin][0][0]];
    if (!rowOfBlend.has(origin)) {
      const row = rowOf(blends[~origin]);
      rowOfBlend.set(origin, row ? attribute.values.length / attribute.size + added.push(row) - 1 : -1);
    }
    return rowOfBlend.get(origin) as number;
  });
  return { ...attribute, rows, values: withRows(attribute, added) };
}

/** Whether a face starts as its source does. A structure may hand a triangle back from another of its corners. */
function inOrder(origins: Int32Array, start: number, { faceStarts }: Mesh, source: number): boolean {
  const first = faceStarts[source];
  if (origins[start] === first) return origins[start + 1] === first + 1;
  if (faceStarts[source + 1] !== first + 3) return false;
  const turn = origins[start] - first;
  return (
    turn > 0 &&
    turn < 3 &&
    origins[start + 1] === first + ((turn + 1) % 3) &&
    origins[start + 2] === first + turn - 1
  );
}

/** A face that was turned over gets its normals turned too, and a patch that meets its rim at an angle gets its own. */
function facingTheirFaces(normals: Attribute, given: Mesh, { mesh, origins }: Traced): Attribute {
  const added: number[][] = [];
  for (let face = 0; face < faceCount(mesh); face++) {
    const start = mesh.faceStarts[face];
    const source = origins.faces[face];
    if (!origins.patches[face] && inOrder(origins.corners, start, given, source)) continue;
    const facing = normalize(areaNormal(facePoints(mesh, face)));
    const turned = !origins.patches[face] && dot(facing, areaNormal(facePoints(given, source))) < 0;
    for (let c = start; c < mesh.faceStarts[face + 1]; c++) {
      const normal = normalize([...(valuesAt(normals, c) ?? facing)] as Point);
      const agreement = dot(normal, facing);
      const own =
        turned && agreement < 0
          ? scale(normal, -1)
          : origins.patches[face] && agreement < 0.85
            ? facing
            : undefined;
      if (own && dot(own, own)) normals.rows[c] = normals.values.length / 3 + added.push(own) - 1;
    }
  }
  return { ...normals, values: withRows(normals, added) };
}

/** The attributes of `traced`'s mesh, from those of the mesh it came from. A new corner's values are interpolated. */
export function carryAttributes(attributes: Attributes, given: Mesh, traced: Traced): Attributes {
  const { origins } = traced;
  return {
    ...attributes,
    ofFaces: attributes.ofFaces.map((attribute) => ({ ...attribute, rows: lookUp(attribute.rows, origins.faces) })),
    ofCorners: attributes.ofCorners
      .map((attribute) => carried(attribute, attributes.ofCorners, origins))
      .map((attribute) => (attribute.name === 'NORMAL' ? facingTheirFaces(attribute, given, traced) : attribute)),
  };
}
