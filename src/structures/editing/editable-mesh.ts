import { faceCount, vertexCount } from '../../mesh/mesh.ts';
import { edgeCount } from '../adapt.ts';
import type { Built } from '../build.ts';
import { layoutOf, mapColumns, rowCount, tableOf, travelLayout } from '../columns.ts';
import {
  type Column,
  type Columns,
  type CompleteWalker,
  type Heap,
  NONE,
  type Structure,
  type Travel,
  type VertexRow,
} from '../contract.ts';
import { DeletedRows, deletedRowsIn } from '../deleted-rows.ts';
import { checkProperty, type Property, withProperties } from '../half-edge/properties.ts';
import { collectGarbage } from './garbage.ts';
import {
  collect,
  findLoops,
  fixedSurface,
  openWalker,
  outerTravels,
  type Positions,
  positionsIn,
  type Surface,
} from './surface.ts';
import type { Editing, Tally, TopologyEditor, Write } from './topology-editor.ts';

/** A stand-in for a column, which reports each write. */
function journalled(column: Column, table: string, field: string, onWrite: (write: Write) => void): Column {
  return new Proxy(column, {
    get: (target, key) => target[key as never],
    set(target, key: string, value: number) {
      const index = Number(key);
      const before = target[index];
      target[index] = value;
      onWrite({ table, field, index, before, after: target[index] });
      return true;
    },
  });
}

function grownBits(old: DeletedRows | undefined, rows: number): DeletedRows {
  const bits = new Uint8Array(Math.ceil(rows / 8));
  if (old) bits.set(old.bits);
  return new DeletedRows(bits);
}

/**
 * A built structure opened for editing. Its arrays grow by doubling and deleted rows are only marked, so on average
 * an edit costs no more on a large mesh than on a small one. Do not use the built structure afterwards.
 */
export class EditableMesh implements Surface {
  structure: Structure;
  properties: Property[];
  /** By table: how many rows are in use, counting deleted ones. */
  readonly rows: Record<string, number> = {};
  /** By table: the structure's own deleted bits where it has them, and otherwise bits that are kept here. */
  readonly deleted: Record<string, DeletedRows> = {};
  readonly hasNonManifoldVertices: boolean;
  /** These three are made anew whenever `reserve` grows the arrays. */
  mesh!: CompleteWalker;
  positions!: Positions;
  editor!: TopologyEditor;

  private readonly base: Structure;
  private readonly editing: Editing;
  private readonly layout: ReturnType<typeof travelLayout>;
  private arrays: Columns;
  private columns!: Columns;
  private heap?: Heap;
  private holes = new Set<number>();
  /** How many elements there are, counting deleted ones, and how many the arrays have room for. */
  readonly used: Tally;
  private room: Tally = { vertices: 0, edges: 0, faces: 0 };

  constructor(
    built: Built,
    private onWrite?: (write: Write) => void,
  ) {
    const { structure, columns, adapted, garbage = 0 } = built;
    if (!structure.edit) throw new Error(`${structure.name} cannot be edited in place.`);
    this.editing = structure.edit;
    this.structure = structure;
    this.base = {
      ...structure,
      tables: structure.tables.map((table) => ({
        ...table,
        fields: table.fields.filter(({ property }) => !property),
      })),
    };
    this.properties = built.properties ?? [];
    this.arrays = columns;
    this.heap = built.heap;
    this.layout = travelLayout(structure);
    this.hasNonManifoldVertices = adapted.extraFans.length > 0;
    for (const table of structure.tables) this.rows[table.name] = rowCount(table, columns);
    this.used = {
      vertices: vertexCount(adapted) + garbage,
      edges: edgeCount(adapted) + garbage,
      faces: faceCount(adapted) + garbage,
    };
    const walker = openWalker(structure, columns, this.heap);
    if (!walker.face) this.holes = new Set(outerTravels(built).map((t) => this.editing.holeKey?.(walker, t) ?? t));
    this.reserve(0, 0, 0);
  }

  /** Makes room for this many more elements. An algorithm that calls the editor itself does this once, up front. */
  reserve(vertices: number, edges: number, faces: number): void {
    const { used, room } = this;
    used.vertices += vertices;
    used.edges += edges;
    used.faces += faces;
    if (used.vertices <= room.vertices && used.edges <= room.edges && used.faces <= room.faces) return;
    const grown = (kind: keyof Tally) =>
      Math.max(used[kind] + 16, used[kind] > room[kind] ? 2 * room[kind] : room[kind]);
    this.room = { vertices: grown('vertices'), edges: grown('edges'), faces: grown('faces') };
    this.allocate();
  }

  private allocate(): void {
    if (!this.heap) this.arrays = this.resized(this.editing.rowsFor(this.room));
    this.open();
  }

  private open(): void {
    const { structure, heap, onWrite, rows } = this;
    const capacity = this.editing.rowsFor(this.room);
    const { arrays, deleted } = this;
    for (const table of structure.tables) {
      const own = deletedRowsIn(structure, table, arrays);
      deleted[table.name] = own ?? grownBits(deleted[table.name], capacity[table.name] ?? rows[table.name]);
    }
    this.columns = onWrite
      ? mapColumns(structure, ({ name: table }, { name, type }) =>
          type === 'bit' ? arrays[table][name] : journalled(arrays[table][name], table, name, onWrite),
        )
      : arrays;
    this.mesh = openWalker(structure, arrays, heap);
    // Objects report no writes, so while writes are wanted, coordinates are set through the column views.
    const { set } = positionsIn(this.columns, onWrite ? undefined : heap);
    this.positions = { ...positionsIn(arrays, heap), set };
    const markDeleted = (table: string, row: number) => {
      this.deleted[table].add(row);
      if (arrays[table].deleted) onWrite?.({ table, field: 'deleted', index: row, before: 0, after: 1 });
    };
    this.editor = this.editing.open({
      columns: this.columns,
      walker: this.mesh,
      rows,
      holes: this.holes,
      markDeleted,
      heap,
      onWrite,
    });
  }

  /** Copies the arrays into longer ones. Unused links are NONE, so that no scan finds anything in them. */
  private resized(wanted: Record<string, number>): Columns {
    return mapColumns(this.structure, (table, field) => {
      const { Type, length } = layoutOf(field, Math.max(wanted[table.name] ?? 0, this.rows[table.name]));
      const column = new Type(length);
      const old = this.arrays[table.name][field.name];
      const kept = old && (this.heap ? old : old.subarray(0, layoutOf(field, this.rows[table.name]).length));
      if (kept) column.set(kept);
      return field.refers ? column.fill(NONE, kept?.length) : column;
    });
  }

  /** The rows in use as plain arrays, each where it is. Deleted rows are still there. */
  cellsCopy(): Columns {
    return this.resized({});
  }

  /** The same, but true only until the next write: an array with next to no room to spare is not copied. */
  cells(): Columns {
    if (this.heap) return this.cellsCopy();
    return mapColumns(this.structure, (table, field) => {
      const column = this.arrays[table.name][field.name];
      const { length } = layoutOf(field, this.rows[table.name]);
      return length > 0.999 * column.length ? column.subarray(0, length) : column.slice(0, length);
    });
  }

  /** The same, with any gaps between lists closed first. */
  snapshot(): Columns {
    this.editor.pack?.();
    return this.cells();
  }

  /** Reports no more writes. Closing the gaps between lists makes millions, and they are no part of an edit. */
  stopReporting(): void {
    this.onWrite = undefined;
    this.open();
  }

  /** Moves the last live rows into the gaps. Returns, for each table, where each moved row went. */
  collectGarbage(onWrite = this.onWrite): Record<string, Map<number, number>> {
    if (!this.garbage) return {};
    const moves = collectGarbage(this.structure, this.arrays, this.rows, this.deleted, onWrite);
    const moved = moves[this.layout.table.name];
    this.holes = new Set([...this.holes].map((t) => moved.get(t) ?? t));
    for (const [table, objects] of Object.entries(this.heap?.objects ?? {})) objects.length = this.rows[table];
    this.allocate();
    return moves;
  }

  /** The array is replaced when the mesh grows, so ask again after an edit. */
  property(on: Property['on'], name: string): Column | undefined {
    return this.properties.some((each) => each.on === on && each.name === name) ? this.arrays[on][name] : undefined;
  }

  addProperty(property: Property): Column {
    checkProperty(this.structure, property);
    this.setProperties([...this.properties, property]);
    return this.arrays[property.on][property.name];
  }

  removeProperty(on: Property['on'], name: string): void {
    this.setProperties(this.properties.filter((each) => each.on !== on || each.name !== name));
  }

  private setProperties(properties: Property[]): void {
    this.properties = properties;
    this.structure = withProperties(this.base, properties);
    this.allocate();
  }

  get vertexRows(): number {
    return this.rows.vertex;
  }

  /** How many rows are deleted but still there, in all tables together. */
  get garbage(): number {
    return Object.entries(this.deleted).reduce((sum, [table, deleted]) => sum + deleted.count(this.rows[table]), 0);
  }

  forEachVertex = (visit: (vertex: VertexRow) => void): void =>
    this.deleted.vertex.forEachLive(this.rows.vertex, visit);

  forEachTravel = (visit: (t: Travel) => void): void => {
    const { table, travelsPerRow } = this.layout;
    // Where a travel's number is not its row's, the travels are reached from their vertices.
    if (table.travelAt) this.forEachVertex((v) => this.mesh.forEachLeaving(v, visit));
    else
      this.deleted[table.name].forEachLive(this.rows[table.name], (row) => {
        for (let i = 0; i < travelsPerRow; i++) visit(travelsPerRow * row + i);
      });
  };

  forEachFace = (visit: (t: Travel) => void): void => {
    const { face, travelOf } = this.mesh;
    const faces = tableOf(this.structure, 'face')?.name;
    if (!face || !travelOf) {
      const loops = this.structure.findLoops?.(this.arrays) ?? findLoops(this, this.forEachTravel);
      for (const t of loops) if (!this.isOuter(t)) visit(t);
    } else if (faces && this.structure.capabilities?.boundaryFaces)
      this.deleted[faces].forEachLive(this.rows[faces], (f) => this.isOuter(travelOf(f)) || visit(travelOf(f)));
    else if (faces) this.deleted[faces].forEachLive(this.rows[faces], (f) => visit(travelOf(f)));
    else this.forEachTravel((t) => travelOf(face(t)) === t && visit(t));
  };

  // These four return lists, which stay as they are while the mesh is edited.

  vertices = (): VertexRow[] => collect(this.forEachVertex);
  travels = (): Travel[] => collect(this.forEachTravel);
  /** One travel on each edge. */
  edges = (): Travel[] => this.travels().filter((t) => this.mesh.sym(t) < t);
  /** One travel in each face. */
  faces = (): Travel[] => collect(this.forEachFace);

  isOuter = (t: Travel): boolean => this.editor.isOuter(t);

  faceKeyOf = (t: Travel): number => this.mesh.face?.(t) ?? this.layout.table.rowOf?.(t, this.arrays) ?? t;

  get faceKeyCount(): number {
    const faces = tableOf(this.structure, 'face');
    return faces ? this.rows[faces.name] : this.layout.travelsPerRow * this.rows[this.layout.table.name];
  }

  /** The travel between two vertices, or NONE. A `hint` that still leaves `from` spares some structures a scan. */
  travelBetween(from: VertexRow, to: VertexRow, hint: Travel = NONE): Travel {
    const { origin, target, fans } = this.mesh;
    if (hint !== NONE && origin(hint) === from && target(hint) === to) return hint;
    return (
      fans(from)
        .flatMap(({ travels }) => travels)
        .find((t) => target(t) === to) ?? NONE
    );
  }
}

/** Opens any built structure for an algorithm. */
export const surfaceOf = (built: Built): Surface =>
  built.structure.edit ? new EditableMesh(built) : fixedSurface(built);
