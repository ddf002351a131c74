import { parseArgs } from 'node:util';
import { explainFailure } from '../formats/limits.ts';
import type { WeldMode } from '../formats/soup.ts';
import type { Counts } from '../inspect/inspect.ts';
import { DEFECT_KINDS, FAULT_KEYS } from '../inspect/kinds.ts';
import { checkFile } from './check-file.ts';
import { printLines, WrongCall } from './terminal.ts';

const COUNT_KEYS = [
  'vertices',
  'edges',
  'faces',
  'components',
  'euler',
  'boundaryLoops',
  'genus',
  ...DEFECT_KINDS.map(({ key }) => key),
];

function parseWeld(text: string): WeldMode | undefined {
  if (text === 'auto' || text === 'off' || text === 'exact') return text;
  const distance = text.trim() ? Number(text) : NaN;
  return Number.isFinite(distance) && distance >= 0 ? distance : undefined;
}

export async function check(args: string[]): Promise<number> {
  const { values, positionals: files } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      json: { type: 'boolean' },
      intersections: { type: 'boolean' },
      weld: { type: 'string', default: 'auto' },
      'fail-on': { type: 'string', multiple: true },
    },
  });
  if (!files.length) throw new WrongCall('check needs at least one file.');
  const weld = parseWeld(values.weld);
  if (weld === undefined) throw new WrongCall(`--weld takes auto, off, exact or a distance, not “${values.weld}”.`);
  const failOn =
    values['fail-on']?.flatMap((keys) => keys.split(',').map((key) => key.trim())).filter(Boolean) ?? FAULT_KEYS;
  const unknown = failOn.find((key) => !COUNT_KEYS.includes(key));
  if (unknown) throw new WrongCall(`--fail-on does not know “${unknown}”. The keys are ${COUNT_KEYS.join(', ')}.`);

  const entries: object[] = [];
  let status = 0;
  for (const file of files) {
    try {
      const { report, lines } = await checkFile(
        file,
        weld,
        values.intersections || failOn.includes('selfIntersectingFaces'),
      );
      if (failOn.some((key) => Number(report.counts[key as keyof Counts]) > 0)) status ||= 1;
      if (values.json) entries.push(report);
      else printLines(lines);
    } catch (error) {
      status = 2;
      if (values.json) entries.push({ file, error: explainFailure(error) });
      else printLines([file, `  error: ${explainFailure(error)}`]);
    }
  }
  if (values.json) console.log(JSON.stringify(entries, null, 2));
  return status;
}
