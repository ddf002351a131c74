// Keeping millions of placements takes gigabytes, so a package that has very many is counted before it is read.
import { LIMITS } from '../limits.ts';
import { type Copies, measureScene, type SceneNode, type Shape } from '../placing.ts';
import { IDENTITY } from '../transform.ts';
import { partKey, pathNamedBy } from './part.ts';
import type { SlicerSettings } from './slicer.ts';
import { type Element, namespaceOf, readXml } from './xml.ts';

const SOME_SHAPE: Shape = { positions: new Float64Array(), corners: new Int32Array(3) };
const LETTER_J = 106;

/** At least as many as a part places. Every placement says "objectid", and little else in a part has a j. */
export function mostPlacements(bytes: Uint8Array): number {
  let count = 0;
  for (let at = bytes.indexOf(LETTER_J); at >= 0; at = bytes.indexOf(LETTER_J, at + 1)) count++;
  return count;
}

export const areMany = (placements: number): boolean => placements > LIMITS.instances / 10;

/** How often each object is placed, by its id and its part's key. */
type Placed = Map<string, number>;

interface Tallied {
  id: number;
  hasFaces: boolean;
  isOther: boolean;
  components?: Placed;
}

/** Refuses a package whose printed meshes are placed too often. A part that `open` lacks is the reader's to report. */
export async function refuseByTally(
  main: string,
  open: (key: string) => Promise<{ path: string; bytes: Uint8Array } | undefined>,
  { roles, volumes }: SlicerSettings,
): Promise<void> {
  const objects = new Map<string, Tallied>();
  const items: Placed = new Map();
  const keys = new Set([main]);
  for (const key of keys) {
    const part = await open(key);
    if (!part) return;
    let core: string | undefined;
    let object: Tallied | undefined;
    /** Where an element counts, if it places something that is printed. */
    function listOf({ name, parent }: Element, id: number): Placed | undefined {
      if (name === 'item') return parent?.name === 'build' && key === main ? items : undefined;
      if (name !== 'component' || parent?.parent?.name !== 'object' || !object) return undefined;
      if (key === main && roles.has(`${object.id} ${id}`)) return undefined;
      object.components ??= new Map();
      return object.components;
    }
    readXml(part.bytes, part.path, {
      open(element) {
        const { name, attributes, parent } = element;
        core ??= namespaceOf(element);
        if (namespaceOf(element) !== core) return;
        const id = Number(name === 'object' ? attributes.id : attributes.objectid);
        if (name === 'object' && parent?.name === 'resources') {
          object = { id, hasFaces: false, isOther: attributes.type === 'other' };
          objects.set(`${id} ${key}`, object);
        } else if (name === 'triangle' && object) object.hasFaces = true;
        const placed = listOf(element, id);
        if (!placed) return;
        const path = pathNamedBy(element);
        const target = path ? partKey(path) : key;
        keys.add(target);
        placed.set(`${id} ${target}`, (placed.get(`${id} ${target}`) ?? 0) + 1);
      },
    });
  }

  const anyPrinted = [...objects.values()].some(({ hasFaces, isOther }) => hasFaces && !isOther);
  const nodes = new Map<Tallied, SceneNode>();
  const copiesIn = (placed?: Placed): Copies[] =>
    [...(placed ?? [])].flatMap(([name, count]) => {
      const object = objects.get(name);
      if (!object || (anyPrinted && object.isOther && object.hasFaces)) return [];
      const steersOnly = name === `${object.id} ${main}` && volumes.get(`${object.id}`)?.every(({ role }) => role);
      const node = nodes.get(object) ?? {
        place: `object ${object.id}`,
        shape: object.hasFaces && !steersOnly ? SOME_SHAPE : undefined,
        children: () => copiesIn(object.components),
      };
      nodes.set(object, node);
      return [{ node, count, transformAt: () => IDENTITY }];
    });
  measureScene({ place: 'the build', children: () => copiesIn(items) });
}
