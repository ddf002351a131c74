import type { Model } from '../../formats/model.ts';
import { fillHoles } from './fill-holes.ts';
import { orientFaces } from './orient.ts';
import { type Mended, mended } from './reshape.ts';
import {
  dropDuplicateFaces,
  dropIsolatedVertices,
  dropLeftOutFaces,
  dropLooseFins,
  splitNonManifold,
  weldVertices,
} from './tidy.ts';

export type Mend =
  | { kind: 'weld'; distance: number }
  | { kind: 'fill'; holes?: number[] }
  | { kind: 'duplicates' | 'collapsed' | 'isolated' | 'split' | 'fins' | 'orient' };

function mendOnce(model: Model, step: Mend): Mended {
  if (step.kind === 'weld') return mended(weldVertices(model, step.distance));
  if (step.kind === 'fill') return fillHoles(model, step.holes);
  if (step.kind === 'orient') return orientFaces(model);
  const tidy = {
    duplicates: dropDuplicateFaces,
    collapsed: dropLeftOutFaces,
    isolated: dropIsolatedVertices,
    split: splitNonManifold,
    fins: dropLooseFins,
  };
  return mended(tidy[step.kind](model));
}

/** Takes the steps in order, changing nothing that it was given. A step that is repeated reports only its last outcome. */
export function mend(model: Model, steps: Mend[]): Mended {
  const unmended = new Map<string, string[]>();
  let current = model;
  for (const step of steps) {
    const result = mendOnce(current, step);
    current = result.model;
    unmended.set(step.kind, result.unmended);
  }
  return mended(current, ...[...unmended.values()].flat());
}
