import { parseArgs } from 'node:util';
import { explainFailure } from '../formats/limits.ts';
import { parseWeld } from '../formats/read.ts';
import type { WeldMode } from '../formats/soup.ts';
import { describe, type FileReport, fileReport } from '../inspect/file-report.ts';
import type { Counts } from '../inspect/inspect.ts';
import { countedDefects, DEFECT_KINDS, FAULT_KEYS } from '../inspect/kinds.ts';
import { type AllSpots, describeLocation, spotCount, withIntersections } from '../inspect/locate.ts';
import { grouped, rounded } from '../mesh/words.ts';
import { readModel } from './files.ts';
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
const SHOWN_LOCATIONS = 3;

function readable(
  { file, format, verdict, counts, measures, bounds, unit, warnings, locations }: FileReport,
  spots: AllSpots,
): string[] {
  const shown = (value: number | null) => (value === null ? 'undefined' : grouped(value));
  const size = bounds.max.map((high, axis) => rounded(high - bounds.min[axis])).join(' × ');
  return [
    `${file} (${format.toUpperCase()})`,
    `  ${verdict}`,
    `  vertices ${shown(counts.vertices)}, edges ${shown(counts.edges)}, faces ${shown(counts.faces)}, components ${shown(counts.components)}`,
    `  Euler characteristic ${counts.euler}, boundary loops ${shown(counts.boundaryLoops)}, genus ${shown(counts.genus)}`,
    `  size ${size}${unit ? ` (${unit})` : ''}, area ${rounded(measures.area)}, volume ${measures.volume === null ? 'undefined' : rounded(measures.volume)}`,
    ...DEFECT_KINDS.filter(({ key }) => counts[key]).flatMap(({ key, remedy }) => {
      const more = spotCount(spots[key]) - SHOWN_LOCATIONS;
      return [
        `  ${countedDefects(key, counts[key] ?? 0)}. ${remedy}`,
        ...(locations[key] ?? [])
          .slice(0, SHOWN_LOCATIONS)
          .map((location) => `    ${describeLocation(spots[key], location)}`),
        ...(more > 0 ? [`    and ${grouped(more)} more`] : []),
      ];
    }),
    ...warnings.map((warning) => `  warning: ${warning}`),
  ];
}

async function checkFile(file: string, weld: WeldMode, intersections: boolean) {
  let described = describe(await readModel(file, weld));
  if (intersections) {
    const { findSelfIntersections } = await import('../inspect/intersections.ts');
    described = withIntersections(described, findSelfIntersections(described.model.mesh));
  }
  return { spots: described.spots, report: fileReport(file, described) };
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
      const { report, spots } = await checkFile(
        file,
        weld,
        values.intersections || failOn.includes('selfIntersectingFaces'),
      );
      if (failOn.some((key) => Number(report.counts[key as keyof Counts]) > 0)) status ||= 1;
      if (values.json) entries.push(report);
      else printLines(readable(report, spots));
    } catch (error) {
      status = 2;
      if (values.json) entries.push({ file, error: explainFailure(error) });
      else printLines([file, `  error: ${explainFailure(error)}`]);
    }
  }
  if (values.json) console.log(JSON.stringify(entries, null, 2));
  return status;
}
