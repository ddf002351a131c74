import type { Viewer } from '../view/viewer.ts';
import type { Atlas, Element } from './atlas.ts';
import { outlineOfElement } from './marks/shapes.ts';

/** The viewer on screen. There is none without WebGL, and everything else must still work. */
export const stage: { viewer?: Viewer } = {};

export function flyTo(atlas: Atlas, element: Element): void {
  const { points, normal } = outlineOfElement(atlas, element, true);
  stage.viewer?.flyTo(points, normal, element.kind === 'vertex' ? 2.6 : 4.5);
}

export function keepInSight(atlas: Atlas, element: Element): void {
  const { points, normal } = outlineOfElement(atlas, element, true);
  stage.viewer?.keepInSight(points, normal);
}

export const fitView = (): void => stage.viewer?.fit(true);
