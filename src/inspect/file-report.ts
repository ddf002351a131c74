import type { Model } from '../formats/model.ts';
import type { Report } from './inspect.ts';
import { DEFECT_KINDS, type DefectKey, verdictOn } from './kinds.ts';
import { type AllSpots, type Location, locationOf, spotCount } from './locate.ts';

const LISTED_LOCATIONS = 100;

/** What `meshwalk check --json` prints for a file, and the viewer saves. */
export interface FileReport extends Report {
  file: string;
  format: string;
  unit?: string;
  verdict: string;
  warnings: string[];
  /** The first hundred of each kind that is present. */
  locations: Partial<Record<DefectKey, Location[]>>;
}

export function fileReport(file: string, model: Model, report: Report, spots: AllSpots): FileReport {
  const { headline, detail } = verdictOn(report.counts);
  const locations: FileReport['locations'] = {};
  for (const { key } of DEFECT_KINDS) {
    const length = Math.min(LISTED_LOCATIONS, spotCount(spots[key]));
    if (length) locations[key] = Array.from({ length }, (_, spot) => locationOf(model, key, spots[key], spot));
  }
  return {
    file,
    format: model.format,
    unit: model.unit,
    verdict: `${headline}. ${detail}`,
    ...report,
    warnings: model.warnings,
    locations,
  };
}
