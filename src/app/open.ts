import type { WeldMode } from '../formats/soup.ts';
import { SAMPLES } from '../mesh/samples/index.ts';
import { unpacking } from '../structures/build.ts';
import { Atlas } from './atlas.ts';
import { stage } from './camera.ts';
import { frontVertex } from './marks/shapes.ts';
import { selecting } from './select.ts';
import { type Doc, type GivenFile, getState, type Source, setState, tell, WITHOUT_STRUCTURE } from './store.ts';
import { chooseStructure, paintRuns, refreshRival } from './structure.ts';
import { cancelTasks, runTask, thenInSlices } from './tasks.ts';
import { meshJob } from './workers/pool.ts';

export interface OpenOptions {
  weld?: WeldMode;
  /** The mesh is a new state of the one on screen, so the camera stays. */
  keepView?: boolean;
  onFailure?(message: string): void;
}

/** Opens a mesh in the background. The one on screen stays until the new one is ready, and if it fails. */
export async function openSource(name: string, source: Source, options: OpenOptions = {}): Promise<boolean> {
  const { weld = 'auto', keepView, onFailure } = options;
  const { structureId, doc: before } = getState();
  const frame = keepView && before ? { centre: before.drawing.centre, radius: before.drawing.radius } : undefined;
  const opened = await runTask(
    { channel: 'open', label: `Opening ${name}`, failure: onFailure ?? `Could not open ${name}.` },
    (progress) =>
      thenInSlices(
        meshJob((jobs) => jobs.open(source, { weld, structureId, frame }, progress)),
        function* (result) {
          return { ...result, built: yield* unpacking(result.packed) };
        },
      ),
  );
  if (!opened) return false;

  const wanted = getState().structureId;
  const atlas = new Atlas({ name, source, weld, ...opened.described }, opened.built);
  showAtlas(atlas);
  setState({ notice: undefined });
  if (!keepView) stage.viewer?.fit(false);
  if (opened.runs) paintRuns(atlas, opened.runs);
  if (wanted !== structureId) await chooseStructure(wanted);
  else if (opened.declined) tell(`${opened.declined} Showing the half-edge instead.`);
  return true;
}

/** Puts a new mesh on screen, and starts the work that follows from it. */
export function showAtlas(atlas: Atlas): void {
  cancelTasks('structure', 'rival', 'tint', 'script');
  const cleared = { ...WITHOUT_STRUCTURE, memory: undefined, rival: undefined, walk: undefined };
  setState({
    ...cleared,
    doc: atlas.doc,
    atlas,
    structureId: atlas.built.id,
    ...selecting(atlas, { kind: 'vertex', id: frontVertex(atlas) }),
  });
  // The copy for the worker gets a task of its own, after the first frame.
  setTimeout(() => measure(atlas.doc), 30);
  refreshRival();
}

async function measure(doc: Doc): Promise<void> {
  if (getState().doc?.model !== doc.model) return;
  const memory = await runTask(
    { channel: 'memory', label: 'Measuring memory', failure: 'Could not measure the memory.' },
    () => meshJob((jobs) => jobs.memory(doc.model.mesh, doc.report.counts.edges)),
  );
  if (memory && getState().doc?.model === doc.model) setState({ memory });
}

export const openSample = (id: string): Promise<boolean> =>
  openSource(SAMPLES.find((sample) => sample.id === id)?.name ?? id, { kind: 'sample', id });

export async function openFiles(files: GivenFile[]): Promise<boolean> {
  if (files.length === 1 && /\.json$/i.test(files[0].path))
    return (await import('./lessons/files.ts')).openLessonFile(files[0]);
  return files.length > 0 && openSource(files[0].path, { kind: 'files', files });
}
