import { counted, listed } from '../mesh/words.ts';
import type { Counts } from './inspect.ts';

export interface DefectKind {
  key: keyof Counts;
  one: string;
  many: string;
  /** A fault makes the mesh unsound; a concern matters only for some uses. */
  severity: 'fault' | 'concern';
  means: string;
  troubles: string;
  remedy: string;
}

const kind = <Key extends keyof Counts>(
  key: Key,
  severity: DefectKind['severity'],
  names: string,
  means: string,
  troubles: string,
  remedy: string,
) => {
  const [one, many = `${one}s`] = names.split('|');
  return { key, severity, one, many, means, troubles, remedy };
};

export const DEFECT_KINDS = [
  kind(
    'boundaryEdges',
    'concern',
    'boundary edge',
    'Only one face uses the edge, so the surface is open there.',
    'Printing needs a closed surface. Games and subdivision do not mind an opening that is meant.',
    'Fill the hole, or weld if it is a seam.',
  ),
  kind(
    'nonManifoldEdges',
    'fault',
    'non-manifold edge',
    'Three or more faces meet along the edge.',
    'A slicer cannot tell inside from outside, subdivision tears or pinches, and game tools shade it badly.',
    'Delete the stray face, or split the edge.',
  ),
  kind(
    'nonManifoldVertices',
    'fault',
    'non-manifold vertex|non-manifold vertices',
    'Separate fans of faces touch only at this point.',
    'It prints with no thickness, and subdivision and decimation fail there. Games seldom mind.',
    'Split the vertex, so that each fan has its own.',
  ),
  kind(
    'misorientedEdges',
    'fault',
    'misoriented edge',
    'The faces on either side point opposite ways.',
    'Games draw a gap where back faces are culled, slicers swap inside and outside, and subdivision creases.',
    'Make the winding consistent.',
  ),
  kind(
    'seamEdges',
    'concern',
    'seam edge',
    'A boundary edge that lies exactly on another: it looks closed, but the vertices are doubled.',
    'Usual in games, at UV and shading seams. It opens under subdivision, and printing tools report a hole.',
    'Weld.',
  ),
  kind(
    'duplicateFaces',
    'fault',
    'duplicate face',
    'The same vertices form a face twice.',
    'It flickers in games, and makes its edges non-manifold for printing and subdivision.',
    'Drop the copy.',
  ),
  kind(
    'collapsedFaces',
    'fault',
    'collapsed face',
    'The face has fewer than three distinct vertices.',
    'Invisible, but importers for games and printing may refuse it.',
    'Drop it.',
  ),
  kind(
    'invalidFaces',
    'fault',
    'invalid face',
    'The face names a vertex that the file does not have.',
    'Most programs refuse the whole file.',
    'Drop it, or export the file again.',
  ),
  kind(
    'zeroAreaFaces',
    'concern',
    'zero-area face',
    'Its vertices are distinct, but lie on one line.',
    'It has no normal, which spoils shading in games and subdivision. Printing seldom minds.',
    'Dissolve it in your modeller: dropping it would open a hole.',
  ),
  kind(
    'isolatedVertices',
    'concern',
    'isolated vertex|isolated vertices',
    'No face uses the vertex.',
    'Harmless, but it takes memory and can swell the bounding box.',
    'Drop it.',
  ),
  kind(
    'invertedShells',
    'concern',
    'inside-out shell',
    'A closed part faces inward, or the wall of a cavity faces outward.',
    'Games show its far side, and a slicer may print it as a void.',
    'Make the winding outward.',
  ),
  kind(
    'selfIntersectingFaces',
    'concern',
    'self-intersecting face',
    'The face passes through or touches another, away from any shared vertex or edge.',
    'Booleans and some slicers fail. Games and subdivision do not mind.',
    'Move the parts apart, or unite them with a Boolean in your modeller.',
  ),
] satisfies DefectKind[];

export type DefectKey = (typeof DEFECT_KINDS)[number]['key'];

export const FAULT_KEYS: DefectKey[] = DEFECT_KINDS.filter(({ severity }) => severity === 'fault').map(
  ({ key }) => key,
);

export const defectKind = (key: DefectKey): DefectKind =>
  DEFECT_KINDS.find((each) => each.key === key) as DefectKind;

export const countedDefects = (key: DefectKey, count: number): string =>
  counted(count, defectKind(key).one, defectKind(key).many);

export interface Verdict {
  level: 'sound' | 'concern' | 'fault';
  headline: string;
  detail: string;
}

/** The report in plain words. */
export function verdictOn(counts: Counts): Verdict {
  const present = (keys: DefectKey[]) =>
    keys.filter((key) => counts[key]).map((key) => countedDefects(key, counts[key] ?? 0));
  const faults = present(FAULT_KEYS);
  const openEdges = counts.boundaryEdges - counts.seamEdges;
  const holes =
    counts.boundaryLoops && !counts.seamEdges
      ? counted(counts.boundaryLoops, 'hole')
      : counted(openEdges, 'open edge');
  const others = present([
    'seamEdges',
    'invertedShells',
    'selfIntersectingFaces',
    'zeroAreaFaces',
    'isolatedVertices',
  ]);
  const has = `It has ${listed([...faults, ...(openEdges ? [holes] : []), ...others])}.`;
  if (faults.length) {
    const headline =
      counts.orientable === null ? 'Not manifold' : counts.orientable ? 'Needs mending' : 'One-sided';
    return {
      level: 'fault',
      headline: openEdges && counts.orientable === null ? 'Not manifold, not watertight' : headline,
      detail: has,
    };
  }
  if (openEdges)
    return {
      level: 'concern',
      headline: 'Manifold, but not watertight',
      detail: `${has} Fine on screen, but not for printing.`,
    };
  if (counts.seamEdges) return { level: 'concern', headline: 'Watertight once welded', detail: has };
  if (counts.invertedShells) return { level: 'concern', headline: 'Watertight, but inside out', detail: has };
  if (others.length) return { level: 'concern', headline: 'Watertight, with blemishes', detail: has };
  const unchecked = counts.selfIntersectingFaces === null ? ' Self-intersections were not looked for.' : '';
  return {
    level: 'sound',
    headline: 'Watertight and manifold',
    detail: `Closed, and consistently wound.${unchecked}`,
  };
}
