import { useEffect, useEffectEvent, useRef } from 'react';
import type { Atlas } from '../../app/atlas.ts';
import { select } from '../../app/select.ts';
import { setState, useApp } from '../../app/store.ts';
import { rounded } from '../../mesh/words.ts';
import { readCell } from '../../structures/columns.ts';
import type { ComputedField, Field, Row, Table } from '../../structures/contract.ts';
import type { Read } from '../../structures/trace.ts';
import { lighting } from '../common/chips.tsx';
import { Button } from '../common/controls.tsx';
import { useRows } from './use-rows.ts';

const HEADER_HEIGHT = 36;

interface Heading {
  text: string;
  field: Field | ComputedField;
  /** Which of the field's values in a row. */
  part: number;
  width: number;
}

const headingsOf = ({ fields, computed = [] }: Table): Heading[] =>
  [...fields, ...computed].flatMap((field: Field) => {
    const { name, width = 1 } = field;
    const text = (part: number) => (width === 1 ? name : name === 'position' ? 'xyz'[part] : `${name}[${part}]`);
    return Array.from({ length: width }, (_, part) => ({ text: text(part), field, part, width }));
  });

function RowLink({ atlas, at, onShow }: { atlas: Atlas; at: Row; onShow(row: Row): void }) {
  const follow = () => {
    const element = atlas.elementAt(at);
    if (element) select(element);
    if (atlas.table(at.table)) setState({ record: at });
    if (atlas.table(at.table)) onShow(at);
    setState({ hover: undefined });
  };
  return (
    <Button className="chip" onClick={follow} {...lighting(() => atlas.elementAt(at))}>
      {atlas.rowName(at)}
    </Button>
  );
}

interface CellProps {
  atlas: Atlas;
  table: Table;
  heading: Heading;
  row: number;
  reads: Read[];
  onShow(row: Row): void;
}

function Cell({ atlas, table, heading: { field, part, width }, row, reads, onShow }: CellProps) {
  const index = row * width + part;
  const computed = 'compute' in field;
  const value = computed
    ? field.compute(atlas.mesh, row)
    : readCell(field, atlas.built.columns[table.name][field.name], index);
  const target = atlas.rowNamedBy(field, value, row);
  const mark = field.marks?.[value];
  const touching = reads.flatMap((read, i) =>
    read.table === table.name && read.field === field.name && read.index <= index && index < read.index + read.count
      ? [{ order: i + 1, scan: read.count > 1 }]
      : [],
  );
  const direct = touching.filter(({ scan }) => !scan).map(({ order }) => order);
  // Where the name of the row hides the number stored, both are shown.
  const raw = !target || (!computed && atlas.rowName(target).replace(/^\D+/, '') !== String(value));
  return (
    <td
      className={`${computed ? 'computed' : ''} ${direct.length ? 'read' : touching.length ? 'scanned' : ''}`}
      title={mark}
      {...(target ? {} : lighting(() => atlas.elementAt({ table: table.name, row })))}
    >
      {raw && (Number.isInteger(value) ? String(value) : rounded(value, 5)).replace('-', '−')}
      {target && <RowLink atlas={atlas} at={target} onShow={onShow} />}
      {mark && <span className="hint"> {mark.split(':')[0]}</span>}
      {direct.length > 0 && <sup>{direct.slice(0, 3).join(',')}</sup>}
    </td>
  );
}

export function RecordTable({
  atlas,
  table,
  shown,
  onShow,
}: {
  atlas: Atlas;
  table: Table;
  shown?: Row;
  onShow(row: Row): void;
}) {
  const record = useApp((state) => state.record);
  const reads = useApp((state) => state.cost?.trace.reads) ?? [];
  const scroller = useRef<HTMLDivElement>(null);
  const rows = atlas.rows(table);
  const { height, visible, shift, reveal } = useRows(scroller, rows, HEADER_HEIGHT);
  const revealRow = useEffectEvent(reveal);
  useEffect(() => {
    if (shown?.table === table.name) revealRow(shown.row);
  }, [shown, table]);

  const headings = headingsOf(table);
  const longestId = String(Math.max(rows, atlas.held.corners.length)).length;
  const leastWidth = ({ text, field }: Heading) =>
    Math.max(
      6.7 * text.length + 4,
      'formula' in field ? 5.5 * field.formula.length + 6 : 0,
      'type' in field ? 70 : 0,
      7.3 * (longestId + (field.marks ? 6 : 3)),
    );
  const widths = [7.3 * (2 * longestId + 3), ...headings.map(leastWidth)];
  const columns = { gridTemplateColumns: widths.map((width) => `minmax(${Math.round(width)}px, 1fr)`).join(' ') };
  return (
    <div className="record-scroller" ref={scroller}>
      <table
        className="records"
        aria-label={`The ${table.name} table`}
        aria-rowcount={rows + 1}
        style={{ height: height + HEADER_HEIGHT }}
      >
        <thead>
          <tr style={{ ...columns, height: HEADER_HEIGHT }}>
            <th>row</th>
            {headings.map(({ text, field }) => (
              <th key={text} title={field.meaning} className={'formula' in field ? 'computed' : ''}>
                {text} {'formula' in field && <small>{field.formula}</small>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody style={{ translate: `0 ${shift}px` }}>
          {visible.map((row) => (
            <tr
              key={row}
              style={columns}
              aria-rowindex={row + 2}
              aria-current={record?.table === table.name && record.row === row}
            >
              <th scope="row">
                {atlas.rowName({ table: table.name, row }) !== table.prefix + row && row}
                <RowLink atlas={atlas} at={{ table: table.name, row }} onShow={onShow} />
              </th>
              {headings.map((heading) => (
                <Cell
                  key={heading.text}
                  atlas={atlas}
                  table={table}
                  heading={heading}
                  row={row}
                  reads={reads}
                  onShow={onShow}
                />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {!rows && <p className="hint padded">This mesh needs no row here.</p>}
    </div>
  );
}
