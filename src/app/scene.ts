// Keeps the viewer in step with the store.

import { gatherScene } from '../view/drawing.ts';
import type { Look } from '../view/layers.ts';
import { joinMarks, type Marks } from '../view/marks.ts';
import type { Viewer } from '../view/viewer.ts';
import { heldElements } from './ask.ts';
import type { Atlas } from './atlas.ts';
import { stage } from './camera.ts';
import { recordMarks } from './marks/record.ts';
import { currentArrow, litMarks, pointerMarks, selectionMarks, trailMarks } from './marks/selection.ts';
import { verticesOf } from './marks/shapes.ts';
import { textbookMarks } from './marks/textbook.ts';
import { type AppState, watch } from './store.ts';
import { currentTravel } from './walk.ts';

export const lookOf = ({ theme, show, hiddenDefects, throughSurface, presenting }: AppState): Look => ({
  ...show,
  theme,
  hiddenDefects,
  throughSurface,
  magnify: presenting ? Math.max(1.5, Math.min(2.4, innerHeight / 500)) : 1,
});

/** While a script is stepped, its variables take the place of the selection and the travel. */
const isStepping = ({ run, drawer }: AppState) => Boolean(run) && (drawer === 'code' || drawer === 'exercises');

function marksOf(atlas: Atlas, state: AppState): Marks {
  const { show, drawer, record } = state;
  const { selection, walk } = isStepping(state) ? { selection: undefined, walk: undefined } : state;
  const pointers = Object.values(state.pointers).flatMap((owned) =>
    owned?.built === atlas.built ? owned.pointers : [],
  );
  const focus = [
    ...(walk ? [{ kind: 'travel', id: currentTravel(walk) } as const] : []),
    ...(selection?.kind === 'vertex' ? heldElements(atlas, selection) : []),
    ...pointers.filter(({ lit }) => !lit).map(({ element }) => element),
  ];
  const textbook = textbookMarks(
    atlas,
    focus.slice(0, 8).flatMap((element) => verticesOf(atlas, element)),
  );
  const selected = joinMarks(
    litMarks(
      atlas,
      pointers.filter(({ lit }) => lit),
    ),
    selection ? selectionMarks(atlas, selection) : {},
  );
  return joinMarks(
    { ...selected, labels: show.labels ? selected.labels : [] },
    { arrows: show.arrows ? textbook.arrows : [], labels: show.labels ? textbook.labels : [] },
    walk ? trailMarks(atlas, walk) : {},
    drawer === 'records' && record ? recordMarks(atlas, record) : {},
    ...pointers
      .filter(({ lit }) => !lit)
      .map(({ element, colour, label }) => pointerMarks(atlas, element, colour, label)),
  );
}

/** Returns a function that disconnects them again. */
export function connectViewer(viewer: Viewer): () => void {
  stage.viewer = viewer;
  const watchers = [
    watch(
      (state) => [state.theme, state.show, state.hiddenDefects, state.throughSurface, state.presenting],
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
      (state) => [
        state.atlas,
        state.selection,
        state.walk,
        state.show,
        state.drawer,
        state.record,
        state.theme,
        state.pointers,
        isStepping(state),
      ],
      (state) =>
        state.atlas &&
        viewer.setMarks(
          marksOf(state.atlas, state),
          state.walk && !isStepping(state) ? currentArrow(state.atlas, state.walk) : undefined,
        ),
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
