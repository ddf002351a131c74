import { unpacking } from '../structures/build.ts';
import { structureById } from '../structures/registry.ts';
import { heldElements, ringCost } from './ask.ts';
import { Atlas } from './atlas.ts';
import { complain, type Doc, getState, setState, WITHOUT_STRUCTURE } from './store.ts';
import { cancelTasks, runTask, thenInSlices } from './tasks.ts';
import { carryWalk, walking } from './walk.ts';
import { meshJob } from './workers/pool.ts';
import { copyToSend } from './workers/transfer.ts';

async function buildAtlas(doc: Doc, id: string, channel: string) {
  const { name } = structureById(id);
  const made = await runTask({ channel, label: `Building ${name}`, failure: `Could not build ${name}.` }, () =>
    thenInSlices(
      meshJob(async (jobs) => jobs.build(await copyToSend(doc.model.mesh), id)),
      function* ({ packed, runs, declined }) {
        return { runs, declined, built: yield* unpacking(packed) };
      },
    ),
  );
  if (made?.declined) complain(made.declined);
  const current = getState().doc;
  return made && !made.declined && current?.model === doc.model
    ? { atlas: new Atlas(current, made.built), runs: made.runs }
    : undefined;
}

/** Switches structure, keeping the selection and the travel. */
export async function chooseStructure(id: string): Promise<void> {
  const { doc } = getState();
  setState({ structureId: id });
  if (!doc) return;
  const made = await buildAtlas(doc, id, 'structure');
  const { atlas: before, walk: old, selection, structureId, tasks } = getState();
  if (structureId !== id || !before) return;
  if (!made) {
    if (!tasks.some(({ channel }) => channel === 'structure' || channel === 'open'))
      setState({ structureId: before.built.id });
    return;
  }

  const { atlas, runs } = made;
  const walk = old && carryWalk(old, before, atlas);

  const [selected] = selection ? heldElements(atlas, selection) : [];
  cancelTasks('tint', 'script');
  setState({
    ...WITHOUT_STRUCTURE,
    atlas,
    walk,
    record: selected && atlas.recordOf(selected),
    cost: ringCost(atlas, selection),
    ...(walk && (walk.steps.length || !selected) && walking(atlas, walk)),
  });
  if (runs) await paintRuns(atlas, runs);
}

/** Gives each strip or fan its own colour. */
export async function paintRuns(atlas: Atlas, runOf: Int32Array): Promise<void> {
  const { positions, triangles } = atlas.doc.drawing;
  const tint = await runTask({ channel: 'tint', label: 'Colouring', failure: 'Could not colour the mesh.' }, () =>
    meshJob((jobs) => jobs.tintRuns({ positions, triangles }, runOf)),
  );
  if (getState().atlas?.held === atlas.held) setState({ tint });
}

/** Builds the structure to compare with, but only while the comparison is open. */
export async function refreshRival(): Promise<void> {
  const { doc, drawer, rival, rivalId } = getState();
  if (!doc || drawer !== 'compare') {
    cancelTasks('rival');
    setState({ rival: undefined });
  } else if (rival?.built.id !== rivalId || rival.doc.model !== doc.model) {
    const made = await buildAtlas(doc, rivalId, 'rival');
    if (getState().rivalId === rivalId) setState({ rival: made?.atlas });
  }
}
