import type { Row } from '../../structures/contract.ts';
import { joinMarks, type Marks } from '../../view/marks.ts';
import type { Colour } from '../../view/palette.ts';
import type { Atlas, Element } from '../atlas.ts';
import { pointerMarks } from './selection.ts';

/** A field that stores an operator's answer takes that operator's colour. */
const FIELD_COLOURS: Record<string, Colour> = {
  next: 'next',
  headLeft: 'next',
  tailRight: 'next',
  prev: 'prev',
  tailLeft: 'prev',
  headRight: 'prev',
  pair: 'sym',
  neighbor: 'sym',
  rot: 'rot',
};

export const fieldColour = (name: string): Colour => FIELD_COLOURS[name] ?? 'faint';

interface Link {
  field: string;
  label: string;
  element?: Element;
}

/** Where a record's stored links lead. A star vertex's lead to all of its slots. */
function linksOf(atlas: Atlas, { table: name, row }: Row): Link[] {
  const table = atlas.table(name);
  if (!table || row >= atlas.rows(table)) return [];
  const own = atlas.elementAt({ table: name, row });
  if (own?.kind === 'vertex' && atlas.table('slot')) {
    return (atlas.mesh.fans(own.id)[0]?.travels ?? []).slice(0, 24).map((id, place) => {
      const element = { kind: 'travel', id } as const;
      return { field: 'rot', label: `${place}: ${atlas.rowName(atlas.recordOf(element) as Row)}`, element };
    });
  }
  return table.fields.flatMap((field) =>
    Array.from({ length: field.width ?? 1 }, (_, i) => {
      const target = atlas.rowNamedBy(field, atlas.columns[name][field.name][row * (field.width ?? 1) + i], row);
      return {
        field: field.name,
        label: field.width ? `${field.name}[${i}]` : field.name,
        element: target && atlas.elementAt(target),
      };
    }),
  );
}

export const recordMarks = (atlas: Atlas, record: Row): Marks =>
  joinMarks(
    ...linksOf(atlas, record).map(({ field, label, element }) =>
      element ? pointerMarks(atlas, element, fieldColour(field), label) : {},
    ),
  );
