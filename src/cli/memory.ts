import { parseArgs } from 'node:util';
import { classifyEdges } from '../inspect/topology.ts';
import { linkSides } from '../mesh/sides.ts';
import { grouped, messageOf } from '../mesh/words.ts';
import { type MemoryRow, measureMemory } from '../structures/memory.ts';
import { readModel } from './large-file.ts';
import { printLines, WrongCall } from './terminal.ts';

const line = (id: string, ...figures: string[]) =>
  id.padEnd(26) + figures.map((figure) => figure.padStart(14)).join('');

function readable(rows: MemoryRow[]): string[] {
  const sized = rows.filter((row) => 'bytes' in row).sort((a, b) => a.bytes - b.bytes);
  return [
    line('structure', 'bytes', 'a triangle', 'a vertex'),
    ...sized.map(
      (row) =>
        line(row.id, grouped(row.bytes), row.bytesPerTriangle.toFixed(1), row.bytesPerVertex.toFixed(1)) +
        (row.estimate ? '  (estimate)' : ''),
    ),
    ...rows.flatMap((row) => ('unavailable' in row ? [`${line(row.id)}unavailable: ${row.unavailable}`] : [])),
  ];
}

function forJson(row: MemoryRow): object {
  if ('unavailable' in row) return row;
  const { id, name, bytes, bytesPerTriangle, bytesPerVertex, estimate } = row;
  return { id, name, bytes, bytesPerTriangle, bytesPerVertex, ...(estimate && { estimate }) };
}

export async function memory(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { json: { type: 'boolean' } },
  });
  if (positionals.length !== 1) throw new WrongCall('memory needs exactly one file.');
  const [file] = positionals;
  const { mesh } = await readModel(file, false).catch((error) => {
    throw new Error(`${file}: ${messageOf(error)}`);
  });
  const rows = measureMemory(mesh, classifyEdges(linkSides(mesh)).count);
  if (values.json) console.log(JSON.stringify(rows.map(forJson), null, 2));
  else printLines(readable(rows));
  return 0;
}
