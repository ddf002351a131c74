import { pointOf } from '../../mesh/mesh.ts';
import { mean } from '../../mesh/vector.ts';
import { grouped } from '../../mesh/words.ts';
import { repack } from '../../structures/build.ts';
import type { Travel } from '../../structures/contract.ts';
import type { Edit } from '../../structures/editing/operations.ts';
import { baseOf } from '../../view/drawing.ts';
import type { App } from '../app.ts';
import { currentSlice } from '../current.ts';
import { revised, withoutFile } from '../doc.ts';
import { commit, historySlice, setUnsaved } from '../history.ts';
import type { Selection } from '../id-map.ts';
import { IdMap } from '../id-map.ts';
import { prepare, settle } from '../open.ts';
import { facePoints, sideOfTravel } from '../overlay/shapes.ts';
import { applySelection, deselect } from '../select.ts';
import { takeBack, toWorker } from '../spares.ts';
import type { Command, Refused } from './commands.ts';
import { startFigure } from './figure.ts';
import { editStepsSlice } from './steps.ts';

/** The vertex or the travel that an edit leaves in focus. */
function focusOf([from, to]: number[]): Selection | undefined {
  if (!(from >= 0)) return undefined;
  return to === undefined ? { kind: 'vertex', vertex: from } : { kind: 'travel', from, to };
}

export async function runEdit(app: App, label: string, command: Command): Promise<void> {
  const { idMap: before } = app.get(currentSlice);
  const { unsaved } = app.get(historySlice);
  if (!before) return;
  const { doc, built } = before;
  const setting = { structureId: built.id, frame: { centre: doc.drawing.centre, radius: doc.drawing.radius } };
  const finishFigure = command.kind === 'edit' ? startFigure(before, command.edit) : undefined;
  const base = baseOf(doc.drawing);
  const given = { model: withoutFile(doc.model), packed: repack(built), base };
  let refused: Refused | undefined;
  const result = await prepare(app, label, `${label} failed.`, async (jobs, progress) => {
    const answer = await jobs.edit(await toWorker(app, given), command, setting, progress);
    if ('presented' in answer) return answer.presented;
    refused = answer.refused;
    takeBack(app, given, answer.given);
    return undefined;
  });
  if (refused) app.set(editStepsSlice, { refused, journal: undefined });
  if (!result) return;
  const { amended } = result.described.drawing;
  // The worker compared with its own copy of the base, which will serve for the next edit too.
  const spareBase = amended?.base;
  if (amended) amended.base = base;
  // Properties and garbage belong to the structure: the mesh itself is as it was.
  const sameMesh = (command.kind === 'collect' || 'property' in command) && !built.adapted.vertexCopies;
  const idMap = new IdMap({ ...revised(doc, result.described), changed: doc.changed || !sameMesh }, result.built);
  const journal = result.journal && { ...result.journal, at: result.journal.writes.length };
  commit(app, idMap, label, result.notes, () => {
    applySelection(app, focusOf(result.focus ?? []));
    app.set(editStepsSlice, { journal, figure: finishFigure?.(idMap, result.focus ?? []) });
    setUnsaved(app, unsaved || !sameMesh);
  });
  settle(app, idMap, result);
  if (spareBase) takeBack(app, base, spareBase);
}

export const TRAVEL_EDITS = {
  flip: 'Flip',
  splitEdge: 'Split the edge',
  collapse: 'Collapse',
  deleteEdge: 'Delete the edge',
  splitFace: 'Split the face',
  deleteFace: 'Delete the face',
};

/** Edits a travel's edge, or the face on its left. A split goes in the middle. */
export function editAt(app: App, idMap: IdMap, t: Travel, operation: keyof typeof TRAVEL_EDITS): Promise<void> {
  const { adapted, mesh } = idMap;
  const [from, to] = [mesh.origin(t), mesh.target(t)];
  const { side } = sideOfTravel(idMap, t);
  const at = mean(
    operation === 'splitFace'
      ? facePoints(adapted, adapted.faceOf[side])
      : [from, to].map((v) => pointOf(adapted, v)),
  );
  const edit: Edit =
    operation === 'splitEdge' || operation === 'splitFace' ? { operation, from, to, at } : { operation, from, to };
  const subject = operation.endsWith('Face') ? idMap.adaptedFaceName(mesh.face(t)) : idMap.travelText(t);
  return runEdit(app, `${TRAVEL_EDITS[operation]} ${subject}`, { kind: 'edit', edit, side });
}

/** Of a number of random points, or of this mesh's vertices as seen along z. */
export async function runDelaunay(app: App, count?: number): Promise<void> {
  const { doc, structureId } = app.get(currentSlice);
  if (!doc) return;
  const result = await prepare(app, 'Triangulating', 'Could not triangulate.', (jobs, progress) =>
    jobs.delaunay(count ?? doc.model.mesh.positions, { structureId }, progress),
  );
  if (!result) return;
  const name = count ? `${grouped(count)} random points` : doc.name;
  const idMap = new IdMap({ ...doc, ...result.described, name, changed: true }, result.built);
  const steps = result.delaunaySteps ?? [];
  // Random points are no one's work, so losing them needs no warning.
  const unsaved = !count || app.get(historySlice).unsaved;
  const dropped =
    !count && doc.model.attributes
      ? ['These are new faces, so UVs, materials and other attributes are dropped.']
      : [];
  commit(app, idMap, 'Delaunay', [...result.notes, ...dropped], () => {
    deselect(app);
    setUnsaved(app, unsaved);
    app.set(editStepsSlice, { delaunay: steps.length ? { steps, at: steps.length } : undefined });
  });
  app.viewer?.fit(false);
  settle(app, idMap, result);
}
