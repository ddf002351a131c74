// Keeps the viewer in step with the store.
import { gatherScene } from '../view/drawing.ts';
import type { Look } from '../view/layers.ts';
import { joinMarks, type Marks } from '../view/marks.ts';
import type { Viewer } from '../view/viewer.ts';
import { heldElements } from './ask.ts';
import type { Atlas } from './atlas.ts';
import { stage } from './camera.ts';
import { recordMarks } from './marks/record.ts';
import { currentArrow, pointerMarks, selectionMarks, trailMarks } from './marks/selection.ts';
import { textbookMarks } from './marks/textbook.ts';
import { type AppState, watch } from './store.ts';
import { currentTravel } from './walk.ts';

export const lookOf = ({ theme, show, hiddenDefects, throughSurface }: AppState): Look => ({
  ...show,
  theme,
  hiddenDefects,
  throughSurface,
  magnify: 1,
});

function marksOf(atlas: Atlas, { selection, walk, show, drawer, record }: AppState): Marks {
  const seeds = [
    ...(walk ? [atlas.mesh.origin(currentTravel(walk)), atlas.mesh.target(currentTravel(walk))] : []),
    ...(selection?.kind === 'vertex'
      ? heldElements(atlas, selection)
          .slice(0, 8)
          .map(({ id }) => id)
      : []),
  ];
  const textbook = textbookMarks(atlas, seeds);
  const selected = selection ? selectionMarks(atlas, selection) : {};
  return joinMarks(
    { ...selected, labels: show.labels ? selected.labels : [] },
    { arrows: show.arrows ? textbook.arrows : [], labels: show.labels ? textbook.labels : [] },
    walk ? trailMarks(atlas, walk) : {},
    drawer === 'records' && record ? recordMarks(atlas, record) : {},
  );
}

/** Returns a function that disconnects them again. */
export function connectViewer(viewer: Viewer): () => void {
  stage.viewer = viewer;
  const watchers = [
    watch(
      (state) => [state.theme, state.show, state.hiddenDefects, state.throughSurface],
      (state) => viewer.setLook(lookOf(state)),
    ),
    watch(
      (state) => [state.doc?.drawing],
      ({ doc }) => doc && viewer.setMesh(doc.drawing),
    ),
    watch(
      (state) => [state.atlas?.held],
      ({ atlas }) => {
        if (!atlas) return;
        const { addedEdges, mergedVertex } = atlas.held;
        viewer.layers.setAddedEdges(
          gatherScene(atlas.doc.drawing.positions, mergedVertex ? addedEdges.map(atlas.sourceVertex) : addedEdges),
        );
      },
    ),
    watch(
      (state) => [state.tint],
      ({ tint }) => {
        viewer.layers.setTint(tint);
        viewer.redraw();
      },
    ),
    watch(
      (state) => [state.atlas, state.selection, state.walk, state.show, state.drawer, state.record, state.theme],
      (state) =>
        state.atlas &&
        viewer.setMarks(marksOf(state.atlas, state), state.walk && currentArrow(state.atlas, state.walk)),
    ),
    watch(
      (state) => [state.hover],
      ({ atlas, hover }) => viewer.setHover(atlas && hover ? pointerMarks(atlas, hover, 'hover') : {}),
    ),
  ];
  viewer.fit(false);
  return () => {
    for (const stop of watchers) stop();
    stage.viewer = undefined;
  };
}
