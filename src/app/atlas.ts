import { lowerBound } from '../mesh/lists.ts';
import { faceCount, vertexCount } from '../mesh/mesh.ts';
import type { Built } from '../structures/build.ts';
import { rowCount } from '../structures/columns.ts';
import { type Field, NONE, OUTER, type Row, type Table, type Travel } from '../structures/contract.ts';
import type { HeldMesh } from '../structures/hold.ts';
import type { Navigator } from '../structures/navigator.ts';
import type { Doc } from './store.ts';

/** In the structure's own terms: an edge is given by a travel on it. */
export interface Element {
  kind: 'vertex' | 'edge' | 'travel' | 'face';
  id: number;
}

/** A travel in the ids of the mesh as given. */
export interface Place {
  from: number;
  to: number;
  face?: number;
}

const between = (from: number, to: number) => Array.from({ length: to - from }, (_, i) => from + i);
/** Where a value runs in an ascending stretch of an array. */
const runOf = (values: Int32Array, low: number, high: number, value: number) =>
  between(...([value, value + 1].map((key) => lowerBound(low, high, key, (i) => values[i])) as [number, number]));

/** Translates between a structure's elements and records, and the mesh as the user knows it. */
export class Atlas {
  readonly held: HeldMesh;
  readonly mesh: Navigator;

  constructor(
    readonly doc: Doc,
    readonly built: Built,
  ) {
    this.held = built.held;
    this.mesh = built.navigator;
  }

  sourceVertex = (v: number): number => this.held.sourceVertex?.[v] ?? v;
  sourceFace = (f: number): number => (f === OUTER ? OUTER : (this.held.sourceFace?.[f] ?? f));

  /** The vertex itself, then the copies that cuts made. */
  heldVertices(source: number): number[] {
    const { mergedVertex, sourceVertex, vertexCopies } = this.held;
    if (mergedVertex || !sourceVertex) return [mergedVertex?.[source] ?? source];
    return [source, ...runOf(sourceVertex, sourceVertex.length - vertexCopies, sourceVertex.length, source)];
  }

  heldFaces(source: number): number[] {
    const { sourceFace } = this.held;
    return sourceFace ? runOf(sourceFace, 0, sourceFace.length, source) : [source];
  }

  vertexName = (source: number): string => `v${source}`;
  faceName = (source: number): string => `f${source}`;

  /** The source id that a number on screen stands for, if any. */
  idNumbered(kind: 'vertex' | 'face', number: number): number | undefined {
    const { mesh } = this.doc.model;
    return number < (kind === 'vertex' ? vertexCount(mesh) : faceCount(mesh)) ? number : undefined;
  }

  heldVertexName = (v: number): string => this.vertexName(this.sourceVertex(v));

  /** The triangles of polygon f3 are f3.0, f3.1 and so on. */
  heldFaceName = (f: number): string => {
    if (f === OUTER) return 'outside';
    const source = this.sourceFace(f);
    const { sourceFace } = this.held;
    if (!sourceFace || (sourceFace[f - 1] !== source && sourceFace[f + 1] !== source)) return this.faceName(source);
    return `${this.faceName(source)}.${f - lowerBound(0, f, source, (i) => sourceFace[i])}`;
  };

  travelText = (t: Travel): string =>
    `${this.heldVertexName(this.mesh.origin(t))} → ${this.heldVertexName(this.mesh.target(t))}`;
  edgeText = (t: Travel): string => this.travelText(t).replace(' → ', '–');

  nameOf({ kind, id }: Element): string {
    return { vertex: this.heldVertexName, face: this.heldFaceName, travel: this.travelText, edge: this.edgeText }[
      kind
    ](id);
  }

  placeOf(t: Travel): Place {
    const { origin, target, face } = this.mesh;
    return { from: this.sourceVertex(origin(t)), to: this.sourceVertex(target(t)), face: this.sourceFace(face(t)) };
  }

  travelsFrom(source: number): Travel[] {
    return this.heldVertices(source).flatMap((v) => this.mesh.fans(v).flatMap((fan) => fan.travels));
  }

  /** The travel at a place: beside the given face if there is one, and else beside any real face. */
  findTravel({ from, to, face }: Place): Travel {
    const ends = this.heldVertices(to);
    const along = this.travelsFrom(from).filter((t) => ends.includes(this.mesh.target(t)));
    const beside = (test: (f: number) => boolean) => along.find((t) => test(this.sourceFace(this.mesh.face(t))));
    return beside((f) => f === face) ?? beside((f) => f !== OUTER) ?? along[0] ?? NONE;
  }

  /** As near to the place as this structure has a travel. */
  nearestTravel(place: Place): Travel {
    const found = [place, { from: place.to, to: place.from }]
      .map((each) => this.findTravel(each))
      .find((t) => t !== NONE);
    return found ?? this.travelsFrom(place.from)[0] ?? NONE;
  }

  table(name: string): Table | undefined {
    return this.built.structure.tables.find((table) => table.name === name);
  }

  rows(table: Table): number {
    return rowCount(table, this.built.columns);
  }

  /** The row that a stored or computed value names. Faces count as rows even where they have no table. */
  rowNamedBy(
    field: Pick<Field, 'refers' | 'decode' | 'marks'>,
    value: number,
    row: number,
    columns = this.built.columns,
  ): Row | undefined {
    if (!field.refers || field.marks?.[value]) return undefined;
    return field.decode ? field.decode(value, row, columns) : { table: field.refers, row: value };
  }

  elementAt({ table: name, row }: Row): Element | undefined {
    const table = this.table(name);
    if (!(row >= 0 && row < (table ? this.rows(table) : faceCount(this.held)))) return undefined;
    const stands = table?.stands ?? 'face';
    if (stands === 'entry') return undefined;
    if (stands === 'edge') return { kind: 'edge', id: 2 * row };
    const id = stands === 'travel' ? (table?.travelAt?.(row, this.built.columns) ?? row) : row;
    return id === NONE ? undefined : { kind: stands, id };
  }

  /** The record that holds an element, or failing that, one of its travels. */
  recordOf({ kind, id }: Element): Row | undefined {
    const find = (stands: Table['stands']) => this.built.structure.tables.find((table) => table.stands === stands);
    if (kind === 'vertex' || kind === 'face') {
      const own = find(kind);
      if (own) return { table: own.name, row: id };
      const travel = kind === 'vertex' ? this.mesh.travelFrom(id) : this.mesh.travelOf(id);
      return travel === NONE ? undefined : this.recordOf({ kind: 'travel', id: travel });
    }
    const [travels, edges, faces] = [find('travel'), find('edge'), find('face')];
    if (travels) return { table: travels.name, row: travels.rowOf?.(id, this.built.columns) ?? id };
    if (edges) return { table: edges.name, row: id >> 1 };
    return faces && { table: faces.name, row: this.mesh.face(id) };
  }

  /** As a link shows it: a copy of a cut vertex is primed, and a polygon's triangle is numbered after it. */
  rowName(at: Row): string {
    const table = this.table(at.table);
    const element = !table || table.stands === 'vertex' || table.stands === 'face' ? this.elementAt(at) : undefined;
    if (!element) return `${table?.prefix ?? 'f'}${at.row}`;
    const copy =
      element.kind === 'vertex' ? this.heldVertices(this.sourceVertex(element.id)).indexOf(element.id) : 0;
    return this.nameOf(element) + (copy > 3 ? `′${copy}` : '′'.repeat(copy));
  }
}
