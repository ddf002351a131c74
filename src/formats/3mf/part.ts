// Reads one model part of a package: its objects, their properties and what the build places.
import { IntList, PointList } from '../../mesh/lists.ts';
import { ReadError } from '../limits.ts';
import { tidyPath, unescapePath } from '../paths.ts';
import { asIndex } from '../soup.ts';
import { IDENTITY, type Transform } from '../transform.ts';
import { UNITS, type Unit } from '../units.ts';
import { type Properties, readProperty } from './properties.ts';
import {
  attributeText,
  type Element,
  localName,
  namespaceOf,
  readXml,
  type Span,
  type Tag,
  tagOf,
  type XmlAttributes,
} from './xml.ts';

export interface Placement {
  id: string;
  /** Of another model part, where the object is not in this one. */
  path?: string;
  transform: Transform;
  tag: Tag;
}

export interface ObjectResource {
  id: string;
  attributes: XmlAttributes;
  points: PointList;
  corners: IntList;
  components: Placement[];
  /** Where its mesh element stands, and that element's prefix. */
  mesh?: Span & { prefix: string };
  /** What its mesh holds besides triangles. Those count on the numbers of its vertices and triangles. */
  attachments: string[];
  /** For each triangle, its property group's id and its corners' places in that group, or −1 where it states none. */
  properties: IntList;
  /** For each triangle, a place in the part's `markings`. */
  markings: IntList;
}

export interface Part {
  path: string;
  unit: Unit;
  root?: Tag;
  objects: Map<string, ObjectResource>;
  items: Placement[];
  properties: Properties;
  /** The texts of triangles' other attributes, such as a slicer's painting. */
  markings: Map<string, number>;
  extras: Set<string>;
  warnings: Set<string>;
}

const OF_3MF = /^http:\/\/schemas\.(microsoft\.com\/3dmanufacturing|3mf\.io(\/3dmanufacturing)?)\//;
/** The extensions that are read, or that leave the triangles as they are. */
const UNDERSTOOD = /\/(core|material|production|slice|trianglesets|beamlattice|booleanoperations|displacement)\//;
const EXTRAS = new Map(
  Object.entries({
    basematerials: 'materials',
    colorgroup: 'colours',
    texture2dgroup: 'UVs',
    texture2d: 'textures',
    compositematerials: 'mixed materials',
    multiproperties: 'mixed materials',
    beamlattice: 'beam lattices',
    trianglesets: 'triangle sets',
    slicestack: 'slices',
    metadata: 'metadata',
    component: 'the hierarchy of objects',
  }),
);
const UNREAD_SHAPES = new Map(
  Object.entries({
    booleanshape: 'Boolean shape',
    displacementmesh: 'displacement mesh',
    beamlattice: 'beam lattice',
  }),
);
const PLAIN_KEY = /^(v[123]|p[123]|pid)$/;

/** Part names are matched without regard to case or escaping. */
export const partKey = (path: string): string => tidyPath(unescapePath(path))?.toLowerCase() ?? '';

/** The part that holds a placement's object, if it is another. */
export function pathNamedBy({ attributes, namespaces }: Element): string | undefined {
  const isOurs = (key: string) =>
    OF_3MF.test(namespaces[key.slice(0, -'path'.length)] ?? '') || /\.model$/i.test(attributes[key] ?? '');
  const pathKey = Object.keys(attributes).find((key) => localName(key) === 'path' && isOurs(key));
  return pathKey && attributes[pathKey];
}

/** Properties and markings are kept only `withProperties`. */
export function readPart(
  bytes: Uint8Array,
  path: string,
  withProperties: boolean,
  progress: (share: number) => void,
): Part {
  const part: Part = {
    path,
    unit: 'millimeter',
    objects: new Map(),
    items: [],
    properties: { groups: new Map(), pictures: new Map() },
    markings: new Map([['', 0]]),
    extras: new Set(),
    warnings: new Set(),
  };
  let current: ObjectResource | undefined;
  let core: string | undefined;
  /** The tags of elements that are still open, to learn whether they close themselves. */
  const tags = new Map<Element, Tag>();
  const keptTag = (element: Element) => tags.set(element, tagOf(element)).get(element) as Tag;

  function number(text: string | undefined, what: string): number {
    let value = text?.trim() ? Number(text) : NaN;
    if (Number.isNaN(value) && /^\s*[+-]?\d*,\d+(e[+-]?\d+)?\s*$/i.test(text ?? '')) {
      part.warnings.add(`Commas in ${path} were read as decimal points.`);
      value = Number(text?.replace(',', '.'));
    }
    if (Number.isFinite(value)) return value;
    throw new ReadError(
      text === undefined ? `${what} is missing.` : `“${text.slice(0, 30)}” stands where ${what} should be.`,
    );
  }

  function placement(element: Element): Placement {
    const { attributes } = element;
    const numbers = attributes.transform?.trim();
    const transform = numbers ? numbers.split(/\s+/).map((text) => number(text, 'a transform’s number')) : IDENTITY;
    if (transform.length !== 12) throw new ReadError(`a transform has ${transform.length} numbers, not 12.`);
    return {
      id: String(number(attributes.objectid, 'an object’s id')),
      transform,
      path: pathNamedBy(element),
      tag: keptTag(element),
    };
  }

  function openModel(element: Element): void {
    const { attributes, namespaces } = element;
    core = namespaceOf(element);
    part.root = keptTag(element);
    const unit = attributes.unit?.toLowerCase() ?? part.unit;
    if (!Object.hasOwn(UNITS, unit)) throw new ReadError(`“${unit.slice(0, 30)}” is not a 3MF unit.`);
    part.unit = unit as Unit;
    for (const prefix of attributes.requiredextensions?.match(/\S+/g)?.slice(0, 10) ?? []) {
      const extension = namespaces[`${prefix}:`] ?? prefix;
      if (!OF_3MF.test(extension) || !UNDERSTOOD.test(extension))
        part.warnings.add(
          `The file requires the extension ${extension.slice(0, 120)}, which Meshwalk does not read. Its shape may differ from the one shown.`,
        );
    }
  }

  function addTriangle(object: ObjectResource, attributes: XmlAttributes): void {
    for (const key of ['v1', 'v2', 'v3']) object.corners.push(asIndex(number(attributes[key], key)));
    let others: XmlAttributes | undefined;
    for (const key in attributes) if (!PLAIN_KEY.test(key)) others = { ...others, [key]: attributes[key] };
    if (others) part.extras.add('a slicer’s painting');
    if (!withProperties) return;
    for (const key of ['pid', 'p1', 'p2', 'p3']) object.properties.push(asIndex(Number(attributes[key])));
    const text = others ? attributeText(others) : '';
    if (!part.markings.has(text)) part.markings.set(text, part.markings.size);
    object.markings.push(part.markings.get(text) as number);
  }

  function openObject({ attributes }: Element): void {
    const id = String(number(attributes.id, 'an object’s id'));
    if (part.objects.has(id)) throw new ReadError(`a second object has the id ${id}.`);
    const [corners, properties, markings] = [new IntList(), new IntList(), new IntList()];
    current = {
      id,
      attributes,
      points: new PointList(),
      corners,
      components: [],
      attachments: [],
      properties,
      markings,
    };
    part.objects.set(id, current);
    if ((attributes.type ?? 'model') !== 'model') part.extras.add('the types of objects');
  }

  /** An element of a program's own, and all within it, says nothing about the mesh, whatever it is called. */
  let foreign: Element | undefined;
  function open(element: Element): void {
    const { name, attributes, parent } = element;
    if (foreign) return;
    if (core === undefined && name === 'model') openModel(element);
    const namespace = namespaceOf(element);
    const isCore = namespace === core;
    if (isCore && name === 'vertex') {
      if (parent?.parent?.name === 'mesh')
        current?.points.push(number(attributes.x, 'x'), number(attributes.y, 'y'), number(attributes.z, 'z'));
    } else if (isCore && name === 'triangle') {
      if (current && parent?.parent?.name === 'mesh') addTriangle(current, attributes);
    } else if (isCore || OF_3MF.test(namespace) || !namespace) openOther(element, isCore);
    else {
      foreign = element;
      part.extras.add('other programs’ data');
      if (parent?.name === 'mesh') current?.attachments.push(name);
    }
  }

  function openOther(element: Element, isCore: boolean): void {
    const { name, parent } = element;
    if (isCore && name === 'object') openObject(element);
    else if (isCore && name === 'component') current?.components.push(placement(element));
    else if (isCore && name === 'item') part.items.push(placement(element));
    else if (withProperties) readProperty(part.properties, element);
    if (parent?.name === 'mesh' && name !== 'vertices' && name !== 'triangles')
      current?.attachments.push(EXTRAS.get(name) ?? name);
    if (UNREAD_SHAPES.has(name))
      part.warnings.add(`A ${UNREAD_SHAPES.get(name)} in ${path} was left out. Export it as plain triangles.`);
    if (EXTRAS.has(name)) part.extras.add(EXTRAS.get(name) as string);
  }

  function close(element: Element, { end }: Span): void {
    if (element.name === 'vertex' && !foreign) return;
    if (foreign) foreign = foreign === element ? undefined : foreign;
    else if (element.name === 'mesh' && current)
      current.mesh = { start: element.start, end, prefix: element.prefix };
    else if (element.name === 'object') current = undefined;
    const tag = tags.get(element);
    if (tag) tag.empty = end === element.end;
    tags.delete(element);
  }
  readXml(bytes, path, { open, close, progress });
  return part;
}
