import { inStretches } from '../mesh/lists.ts';
import { readBit, tableOf } from './columns.ts';
import type { Column, Columns, Structure, Table } from './contract.ts';

/** Says which rows of a table are deleted, with one bit for each. */
export class DeletedRows {
  /** With a `shift` of 1, rows 2i and 2i + 1 share bit i, as two half-edges share their edge's. */
  constructor(
    readonly bits: Column,
    private readonly shift = 0,
  ) {}

  has(row: number): boolean {
    return readBit(this.bits, row >> this.shift) === 1;
  }

  add(row: number): void {
    const bit = row >> this.shift;
    this.bits[bit >> 3] |= 1 << (bit & 7);
  }

  /** Visits each of the first `rows` rows that is not deleted. */
  forEachLive(rows: number, visit: (row: number) => void): void {
    inStretches(rows, (from, to) => {
      for (let row = from; row < to; row++) if (!this.has(row)) visit(row);
    });
  }

  /** How many of the first `rows` rows are deleted. */
  count(rows: number): number {
    let first = 0;
    while (this.bits[first] === 0) first++;
    if (first === this.bits.length) return 0;
    let deleted = rows;
    this.forEachLive(rows, () => deleted--);
    return deleted;
  }

  copy(): DeletedRows {
    return new DeletedRows(this.bits.slice(), this.shift);
  }
}

/** A view of the structure's own `deleted` bits for a table, if it stores any. Travels use their edge's. */
export function deletedRowsIn(structure: Structure, table: Table, columns: Columns): DeletedRows | undefined {
  if (!structure.capabilities?.deletedRows) return undefined;
  const own = columns[table.name].deleted;
  if (own) return new DeletedRows(own);
  const edges = table.stands === 'travel' ? tableOf(structure, 'edge') : undefined;
  return edges && new DeletedRows(columns[edges.name].deleted, 1);
}
