import { readMesh } from '../formats/read.ts';
import type { WeldMode } from '../formats/soup.ts';
import { describe, type FileReport, fileReport } from '../inspect/file-report.ts';
import type { DefectKey } from '../inspect/kinds.ts';
import { countedDefects, DEFECT_KINDS, defectKind } from '../inspect/kinds.ts';
import { type AllSpots, describeLocation, spotCount, withIntersections } from '../inspect/locate.ts';
import type { Purpose } from '../inspect/purposes.ts';
import { whyNoGenus } from '../inspect/verdict.ts';
import { grouped, rounded } from '../mesh/words.ts';
import type { printingCheck } from './check-printing.ts';
import { readBytes, siblingsOf } from './files.ts';
import { readLargeFile } from './large-file.ts';

const SHOWN_LOCATIONS = 3;

function readable(
  { file, format, verdict, counts, measures, bounds, unit, warnings, locations, findings }: FileReport,
  spots: AllSpots,
): string[] {
  const kinds =
    findings?.map(({ key, level }) => ({ ...defectKind(key), level })) ??
    DEFECT_KINDS.filter(({ key }) => counts[key]);
  const shape = [
    counts.boundaryLoops !== null && `boundary loops ${grouped(counts.boundaryLoops)}`,
    counts.genus === null ? `no genus, because ${whyNoGenus(counts)}` : `genus ${grouped(counts.genus)}`,
  ].filter(Boolean);
  const size = bounds.max.map((high, axis) => rounded(high - bounds.min[axis])).join(' × ');
  return [
    `${file} (${format.toUpperCase()})`,
    `  ${verdict}`,
    `  vertices ${grouped(counts.vertices)}, edges ${grouped(counts.edges)}, faces ${grouped(counts.faces)}, components ${grouped(counts.components)}`,
    `  Euler characteristic ${counts.euler}, ${shape.join(', ')}`,
    `  size ${size}${unit ? ` (${unit})` : ''}, area ${rounded(measures.area)}, ${measures.volume === null ? 'no volume, because it is not closed and consistently wound' : `volume ${rounded(measures.volume)}`}`,
    ...kinds.flatMap(({ remedy, ...kind }) => {
      const key = kind.key as DefectKey;
      if ('level' in kind && kind.level === 'harmless')
        return `  ${countedDefects(key, counts[key] ?? 0)}: harmless here.`;
      const more = spotCount(spots[key]) - SHOWN_LOCATIONS;
      return [
        `  ${countedDefects(key, counts[key] ?? 0)}${key === 'crackEdges' ? `, closed by a weld within ${rounded(measures.crackWidth ?? 0, 2)}` : ''}. ${remedy}`,
        ...(locations[key] ?? [])
          .slice(0, SHOWN_LOCATIONS)
          .map((location) => `    ${describeLocation(spots[key], location)}`),
        ...(more > 0 ? [`    and ${grouped(more)} more`] : []),
      ];
    }),
    ...warnings.map((warning) => `  warning: ${warning}`),
  ];
}

interface CheckOptions {
  weld: WeldMode;
  intersections: boolean;
  purpose?: Purpose;
  printing?: ReturnType<typeof printingCheck>;
}

/** A program that sorts its keys writes "format" in the middle, so a pointer dump is known by its fields too. */
function isDump(bytes: Uint8Array): boolean {
  const start = new TextDecoder().decode(bytes.subarray(0, 4096));
  return /^\s*\{/.test(start) && /"meshwalk-halfedges"|"(halfedges?|twin)"\s*:/.test(start);
}

export async function checkFile(file: string, { weld, intersections, purpose, printing }: CheckOptions) {
  const options = { name: file, weld, sibling: siblingsOf(file) };
  let model = await readLargeFile(file, options);
  if (!model) {
    const bytes = await readBytes(file);
    if (isDump(bytes)) return (await import('./check-dump.ts')).checkDump(file, bytes);
    model = await readMesh(bytes, options);
  }
  let described = describe(model);
  if (intersections) {
    const { findSelfIntersections } = await import('../inspect/intersections.ts');
    described = withIntersections(described, findSelfIntersections(described.model.mesh));
  }
  const report = fileReport(file, described, purpose);
  const printed = printing?.(described.model);
  return {
    report: { ...report, printing: printed?.report },
    lines: [...readable(report, described.spots), ...(printed?.lines ?? [])],
  };
}
