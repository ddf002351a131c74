// Turns an edit's raw writes into what the viewer steps through: named cells, old and new values, and places to draw.
import type { Point } from '../../mesh/mesh.ts';
import { add, mean, mix } from '../../mesh/vector.ts';
import { rounded } from '../../mesh/words.ts';
import type { Built } from '../../structures/build.ts';
import { loopFrom } from '../../structures/circulators.ts';
import { readCell, rowCount } from '../../structures/columns.ts';
import { type Columns, type Field, NONE, type Row, type Structure } from '../../structures/contract.ts';
import type { EditableMesh } from '../../structures/editing/editable-mesh.ts';
import { openWalker, positionsIn } from '../../structures/editing/surface.ts';
import type { Write } from '../../structures/editing/topology-editor.ts';
import type { Journal } from './commands.ts';

const MOST_WRITES = 300;

/** Where to draw each row, for the columns as they are either before or after the edit. */
function placesIn(structure: Structure, columns: Columns, offset: Point, exists: (at: Row) => boolean) {
  const mesh = openWalker(structure, columns);
  const { x, y, z } = positionsIn(columns);
  const point = (v: number) => add([x(v), y(v), z(v)], offset);
  const tableOf = (at: Row) => (exists(at) ? structure.tables.find(({ name }) => name === at.table) : undefined);
  const isDual = (at: Row) => structure.oddTravels?.are === 'dual' && at.row % 2 === 1;
  /** For a dual edge, the travel that it crosses, in the face that it leaves. */
  function travelAt(at: Row): number {
    const table = tableOf(at);
    if (table?.stands === 'edge') return 2 * at.row;
    if (table?.stands === 'travel' && isDual(at)) return mesh.sym(at.row - 1);
    return table?.stands === 'travel' ? (table.travelAt?.(at.row, columns) ?? at.row) : NONE;
  }
  const ends = (at: Row) =>
    travelAt(at) === NONE ? [] : [mesh.origin(travelAt(at)), mesh.target(travelAt(at))].map(point);
  function anchor(at: Row): Point | undefined {
    const stands = tableOf(at)?.stands;
    if (stands === 'vertex') return point(at.row);
    if (stands === 'face' && mesh.travelOf)
      return mean(loopFrom(mesh, mesh.travelOf(at.row)).map(mesh.origin).map(point));
    if (travelAt(at) === NONE) return undefined;
    return mix(
      mean(ends(at)),
      point(mesh.target(mesh.next(travelAt(at)))),
      stands === 'edge' ? 0 : isDual(at) ? 0.22 : 0.09,
    );
  }
  return { anchor, ends };
}

/** Call this after the edit and before garbage collection. The function that it returns takes the collection's writes. */
export function journalOf(built: Built, editable: EditableMesh, edited: Write[]): (collected: Write[]) => Journal {
  const { structure, arrays, adapted } = built;
  const tableNamed = (name: string) => structure.tables.find((table) => table.name === name);
  const rowsBefore = (name: string) => {
    const table = tableNamed(name);
    return table ? rowCount(table, arrays) : 0;
  };
  const before = placesIn(
    structure,
    arrays,
    adapted.offset,
    ({ table, row }) => row >= 0 && row < rowsBefore(table),
  );
  const cells = editable.garbage ? editable.cellsCopy() : editable.cells();
  const rows = { ...editable.rows };
  const deleted = Object.fromEntries(Object.entries(editable.deleted).map(([table, bits]) => [table, bits.copy()]));
  const after = placesIn(
    structure,
    cells,
    adapted.offset,
    ({ table, row }) => row >= 0 && row < rows[table] && !deleted[table].has(row),
  );

  const nameOf = ({ table, row }: Row) => `${tableNamed(table)?.prefix ?? 'f'}${row}`;
  const text = (field: Field, value: number) =>
    field.refers && !field.decode && value >= 0
      ? nameOf({ table: field.refers, row: value })
      : (Number.isInteger(value) ? String(value) : rounded(value, 4)).replace('-', '−');
  const heading = ({ name, width = 1 }: Field, part: number) =>
    width === 1 ? name : name === 'position' ? 'xyz'[part] : `${name}[${part}]`;
  const locate = ({ table, field: name, index }: Write) => {
    const field = tableNamed(table)?.fields.find((each) => each.name === name) as Field;
    return { field, at: { table, row: Math.floor(index / (field.width ?? 1)) }, part: index % (field.width ?? 1) };
  };

  return (collected) => {
    const kept = [...edited.slice(0, MOST_WRITES), ...collected.slice(0, MOST_WRITES)].slice(0, MOST_WRITES);
    const touched = new Map(kept.map((write) => [nameOf(locate(write).at), locate(write).at]));
    const written = new Set<string>();
    const writes = kept.map((write, i) => {
      const { field, at, part } = locate(write);
      const key = `${nameOf(at)}.${heading(field, part)}`;
      const fresh = at.row >= rowsBefore(at.table) && !written.has(key);
      written.add(key);
      const named = (value: number, columns: Columns) =>
        !field.refers || value < 0
          ? undefined
          : (field.decode?.(value, at.row, columns) ?? { table: field.refers, row: value });
      const [old, to] = [fresh ? undefined : named(write.before ?? NONE, arrays), named(write.after, cells)];
      const collecting = i >= edited.length;
      return {
        row: nameOf(at),
        field: heading(field, part),
        before: fresh ? '' : text(field, write.before ?? NONE),
        after: text(field, write.after),
        collecting,
        ...(!collecting && {
          from: after.anchor(at) ?? before.anchor(at),
          old: old && before.anchor(old),
          to: to && (after.anchor(to) ?? before.anchor(to)),
        }),
      };
    });
    const tables = structure.tables.map(({ name, fields }) => {
      const parts = fields.flatMap((field) =>
        Array.from({ length: field.width ?? 1 }, (_, part) => ({ field, part })),
      );
      const cellsOf = (row: number) =>
        parts.map(({ field, part }) =>
          row < rowsBefore(name)
            ? text(field, readCell(field, arrays[name][field.name], row * (field.width ?? 1) + part))
            : '',
        );
      const own = [...touched.values()].filter(({ table }) => table === name).sort((a, b) => a.row - b.row);
      return {
        name,
        fields: parts.map(({ field, part }) => heading(field, part)),
        rows: own.map((at) => ({ name: nameOf(at), cells: cellsOf(at.row) })),
      };
    });
    const edgeKey = (ends: Point[]) => ends.map(String).sort().join();
    const remaining = new Set([...touched.values()].map((at) => edgeKey(after.ends(at))));
    const editedRows = edited.slice(0, MOST_WRITES).map((write) => locate(write).at);
    const ghosts = editedRows
      .map(before.ends)
      .filter((ends) => !remaining.has(edgeKey(ends)))
      .flat();
    return {
      writes,
      ghosts,
      tables: tables.filter((table) => table.rows.length),
      total: edited.length + collected.length,
    };
  };
}
