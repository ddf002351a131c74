import { EXPORT_FORMATS, type ExportFormat } from '../../formats/export-formats.ts';
import type { WeldMode } from '../../formats/soup.ts';
import type { Mend } from '../../inspect/mend/mend.ts';
import { Atlas } from '../atlas.ts';
import { download, stemOf } from '../download.ts';
import { commit } from '../history.ts';
import { openSource, prepare, settle } from '../open.ts';
import { type Doc, getState, setState } from '../store.ts';
import { runTask } from '../tasks.ts';
import { meshJob } from '../workers/pool.ts';

export async function applyMend(label: string, steps: Mend[]): Promise<void> {
  const { doc, structureId } = getState();
  if (!doc) return;
  const frame = { centre: doc.drawing.centre, radius: doc.drawing.radius };
  const result = await prepare(label, `${label} failed.`, (jobs, progress) =>
    jobs.mend(doc.model, steps, { structureId, frame }, progress),
  );
  if (!result) return;
  const atlas = new Atlas({ ...doc, ...result.described, changed: true }, result.built);
  commit(atlas, label, result.notes, { selection: undefined, cost: undefined });
  settle(atlas, result);
}

/** Reads the same source again under another rule. */
export async function changeWeld(doc: Doc, weld: WeldMode): Promise<void> {
  if (await openSource(doc.name, doc.source, weld))
    setState({ change: { label: 'Weld rule changed', notes: [], before: doc.report.counts } });
}

/** Never the name of the file that was opened. */
export const exportName = (doc: Doc, format: ExportFormat): string =>
  `${stemOf(doc.name)}-${doc.changed ? 'mended' : 'export'}.${EXPORT_FORMATS[format].extension}`;

export async function exportMesh(doc: Doc, format: ExportFormat): Promise<void> {
  const file = await runTask({ channel: 'export', label: 'Exporting', failure: 'Could not export.' }, () =>
    meshJob((jobs) => jobs.write(doc.model, format)),
  );
  if (!file) return;
  download(exportName(doc, format), file);
  if (getState().doc?.model === doc.model) setState({ unsaved: false });
}
