import { withIntersections } from '../../inspect/locate.ts';
import { defectSegments } from '../../view/drawing.ts';
import { Atlas } from '../atlas.ts';
import { getState, setState } from '../store.ts';
import { runTask } from '../tasks.ts';
import { meshJob } from '../workers/pool.ts';
import { copyToSend } from '../workers/transfer.ts';

export async function findIntersections(): Promise<void> {
  const model = getState().doc?.model;
  if (!model) return;
  const faces = await runTask(
    {
      channel: 'intersections',
      label: 'Looking for self-intersections',
      failure: 'Could not look for self-intersections.',
    },
    (progress) => meshJob(async (jobs) => jobs.intersect(await copyToSend(model.mesh), progress)),
  );
  const { atlas } = getState();
  if (!faces || atlas?.doc.model !== model) return;
  const found = withIntersections(atlas.doc, faces);
  const selfIntersectingFaces = defectSegments(
    model,
    'selfIntersectingFaces',
    found.spots.selfIntersectingFaces,
    found.drawing,
  );
  const doc = {
    ...found,
    drawing: { ...found.drawing, defects: { ...found.drawing.defects, selfIntersectingFaces } },
  };
  setState({ doc, atlas: new Atlas(doc, atlas.built, atlas.scratch) });
}
