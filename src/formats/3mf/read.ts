import type { Material } from '../../mesh/attributes.ts';
import { groupsOf } from '../../mesh/lists.ts';
import { counted, listed } from '../../mesh/words.ts';
import type { Entry } from '../bundle.ts';
import { recordInstances } from '../instances.ts';
import { ReadError } from '../limits.ts';
import { optional } from '../pictures.ts';
import { flattenScene, lazily, type SceneNode } from '../placing.ts';
import type { ReadContext, Soup } from '../soup.ts';
import { compose, IDENTITY, type Transform } from '../transform.ts';
import { UNITS } from '../units.ts';
import type { KeptObject, PackageOriginal } from './original.ts';
import { type ObjectResource, type Part, type Placement, partKey, readPart } from './part.ts';
import { paletteOf } from './properties.ts';
import { shapeOf } from './shape.ts';
import { coverAll, PRUSA_SETTINGS, type SlicerSettings, slicerSettings, type Volume } from './slicer.ts';
import { areMany, mostPlacements, refuseByTally } from './tally.ts';
import { readXml } from './xml.ts';

async function rootPath(files: Map<string, Entry>): Promise<string> {
  let target: string | undefined;
  const relationships = await files.get('_rels/.rels')?.read();
  if (relationships) {
    readXml(relationships, '_rels/.rels', {
      open({ name, attributes: { Type, Target } }) {
        if (name === 'Relationship' && Type?.endsWith('/3dmodel')) target ??= Target;
      },
    });
  }
  return target ?? '3D/3dmodel.model';
}

/** The main model part, then those that it refers to. */
async function readParts(
  files: Map<string, Entry>,
  settings: SlicerSettings,
  { attributes = false, progress }: ReadContext,
): Promise<Map<string, Part>> {
  const parts = new Map<string, Part>();
  const root = await rootPath(files);
  const wanted = new Set([root]);
  let placements = 0;
  for (const path of wanted) {
    if (parts.has(partKey(path))) continue;
    const entry = files.get(partKey(path));
    if (!entry) throw new ReadError(`The package names the part “${path.slice(0, 200)}”, which it does not hold.`);
    const bytes = await entry.read();
    const tallied = areMany(placements);
    placements += mostPlacements(bytes);
    if (!tallied && areMany(placements))
      await refuseByTally(
        partKey(root),
        async (key) => {
          const file = files.get(key);
          return file && { path: file.path, bytes: file === entry ? bytes : await file.read() };
        },
        settings,
      );
    const part = readPart(bytes, entry.path, attributes, progress);
    parts.set(partKey(path), part);
    for (const placed of [part.items, ...[...part.objects.values()].map(({ components }) => components)].flat())
      if (placed.path) wanted.add(placed.path);
  }
  return parts;
}

function keptObject(part: Part, markings: string[], object: ObjectResource, volumes: Volume[]): KeptObject {
  const { mesh = { start: 0, end: 0, prefix: '' }, attachments, points, corners, attributes } = object;
  const whole = volumes.some(({ role }) => role)
    ? { positions: points.toArray(), corners: corners.toArray() }
    : undefined;
  return {
    path: part.path,
    mesh,
    attachments,
    volumes,
    whole,
    markings,
    groups: part.properties.groups,
    usualGroup: Number(attributes.pid),
  };
}

function packageExtras(entries: Entry[], { objects }: Part): string[] {
  const has = (pattern: RegExp) => entries.some(({ path }) => pattern.test(path));
  return [
    has(/\.config$/i) && 'slicer settings',
    has(/thumbnail|^metadata\/.*\.png$/i) && 'thumbnails',
    [...objects.values()].some(({ attributes }) => attributes.partnumber) && 'part numbers',
  ].filter((extra) => typeof extra === 'string');
}

export async function read3mf(given: Entry[], context: ReadContext): Promise<Soup> {
  const entries = context.attributes ? given.map(({ path, read }) => ({ path, read: lazily(read) })) : given;
  const files = new Map(entries.map((entry) => [partKey(entry.path), entry]));
  const settingsWarnings = new Set<string>();
  const settings = await slicerSettings(files, settingsWarnings);
  const parts = await readParts(files, settings, context);
  const [main] = parts.values();
  const warnings = new Set([...[...parts.values()].flatMap((part) => [...part.warnings]), ...settingsWarnings]);
  const contents: PackageOriginal['files'] = [];
  for (const { path, read } of context.attributes ? entries : []) {
    const bytes = await optional(read, (fault) => warnings.add(fault));
    if (bytes) contents.push({ path, bytes });
  }
  const materials: Material[] = [];
  const bytesOf = (wanted: string) => contents.find(({ path }) => partKey(path) === partKey(wanted))?.bytes;
  const palettes = new Map(
    [...parts.values()].map((part) => [
      part,
      context.attributes ? paletteOf(part.properties, materials, bytesOf) : undefined,
    ]),
  );
  const markings = new Map([...parts.values()].map((part) => [part, [...part.markings.keys()]]));

  /** What each volume or object that is not printed is. */
  const leftOut = new Map<object, string>();
  const nodes = new Map<ObjectResource, SceneNode>();
  const kept = new Map<SceneNode, KeptObject>();
  const anyPrinted = [...parts.values()].some(({ objects }) =>
    [...objects.values()].some(({ attributes, corners }) => corners.length && attributes.type !== 'other'),
  );

  function nodeOf(part: Part, object: ObjectResource): SceneNode {
    const stated = (part === main && settings.volumes.get(object.id)) || [];
    const volumes = coverAll(stated, object.corners.length / 3) ? stated : [];
    for (const volume of volumes) if (volume.role) leftOut.set(volume, volume.role);
    const node = {
      name: object.attributes.name ?? (part === main ? settings.names.get(object.id) : undefined),
      place: `object ${object.id}`,
      shape: shapeOf(object, volumes, palettes.get(part)),
      children: lazily(() =>
        object.components.flatMap((component) => place(part, component, part === main ? object : undefined)),
      ),
    };
    nodes.set(object, node);
    if (context.attributes) kept.set(node, keptObject(part, markings.get(part) ?? [], object, volumes));
    return node;
  }

  function place(
    from: Part,
    placement: Placement,
    owner?: ObjectResource,
  ): { node: SceneNode; transform: Transform }[] {
    const { id, path, transform } = placement;
    const part = path ? (parts.get(partKey(path)) as Part) : from;
    const object = part.objects.get(id);
    if (!object)
      throw new ReadError(
        `The package places object ${id}${path ? ` of ${path.slice(0, 200)}` : ''}, which it does not hold.`,
      );
    const isOther = anyPrinted && object.attributes.type === 'other' && object.corners.length > 0;
    const role =
      settings.roles.get(`${owner?.id} ${id}`) ?? (isOther ? 'modifier or other unprinted object' : undefined);
    if (role) leftOut.set(placement, role);
    if (role) return [];
    const ratio = Number((UNITS[part.unit].meters / UNITS[from.unit].meters).toPrecision(15));
    const inOwnUnit = ratio === 1 ? IDENTITY : IDENTITY.map((value) => value * ratio);
    return [{ node: nodes.get(object) ?? nodeOf(part, object), transform: compose(transform, inOwnUnit) }];
  }

  if (!main.items.length && main.objects.size)
    throw new ReadError('The file has no faces to build: its <build> element places none of its objects.');
  const { soup, instances } = flattenScene(
    { place: 'the build', children: lazily(() => main.items.flatMap((item) => place(main, item))) },
    materials,
  );
  if (leftOut.size) {
    const roles = groupsOf(leftOut.values(), (role) => role).map((same) => counted(same.length, same[0]));
    warnings.add(`Left out what only steers the slicer and is not printed: ${listed(roles)}.`);
    soup.extras.add('the slicer’s modifiers and negative volumes');
  }
  if (!soup.faceCount && warnings.size)
    throw new ReadError(`The file has no faces that Meshwalk reads. ${[...warnings].at(-1)}`);
  for (const extra of [...[...parts.values()].flatMap((part) => [...part.extras]), ...packageExtras(entries, main)])
    soup.extras.add(extra);
  if (new Set(instances.map(({ node }) => node)).size < instances.length) soup.extras.add('instances');
  if (
    [...parts.values()].some(({ objects }) => [...objects.values()].some((object) => !nodes.has(object))) &&
    !leftOut.size
  )
    soup.extras.add('objects that are not placed');
  if (context.attributes && contents.length === entries.length) {
    const { path, root, items } = main;
    const record = recordInstances(soup, instances, (node) => kept.get(node) as KeptObject);
    soup.original = {
      package: {
        files: contents,
        main: { path, root, items },
        settings: files.get(PRUSA_SETTINGS)?.path,
        instances: record,
      },
    };
  }
  soup.warnings.push(...warnings);
  soup.unit = main.unit;
  soup.up = 'z';
  return soup;
}
