import { expose } from 'comlink';
import type { Order, Permutation } from '../../algorithms/locality/orders.ts';
import type { PassId } from '../../algorithms/locality/passes.ts';
import type { ExportFormat } from '../../formats/export-formats.ts';
import type { Model } from '../../formats/model.ts';
import type { WeldMode } from '../../formats/soup.ts';
import type { Stated } from '../../formats/units.ts';
import type { WriteOptions } from '../../formats/write.ts';
import { describe } from '../../inspect/file-report.ts';
import { examine, type Report } from '../../inspect/inspect.ts';
import { findSelfIntersections } from '../../inspect/intersections.ts';
import { withIntersections } from '../../inspect/locate.ts';
import type { PrintSettings } from '../../inspect/print-report.ts';
import type { Attributes } from '../../mesh/attributes.ts';
import { type Mesh, triangleCount } from '../../mesh/mesh.ts';
import type { RepairRequest } from '../../repair/outcome.ts';
import { adapt } from '../../structures/adapt.ts';
import { type Packed, pack } from '../../structures/build.ts';
import { measureMemory } from '../../structures/memory.ts';
import { structureById } from '../../structures/registry.ts';
import { type Arrays, amendmentOf } from '../../view/amendment.ts';
import {
  type Drawing,
  type Frame,
  groupColour,
  type Preview,
  prepareDrawing,
  tintTriangles,
} from '../../view/drawing.ts';
import type { Changes, Source } from '../doc.ts';
import type { Colouring, Command, DelaunayStep, Journal, Refused } from '../editing/commands.ts';
import type { Progress } from './job.ts';
import { modelFrom, withChanges } from './load.ts';
import type { Unordered } from './memory-map-job.ts';
import type { ShownRepair } from './repair-job.ts';
import { holdLock, moved, restored, type Spare, type Values } from './transfer.ts';

export interface Setting {
  structureId: string;
  /** Keeps a changed mesh where the old one was on screen. */
  frame?: Frame;
}

/** What an edit starts from. `base` is what the page has uploaded. */
interface Editable {
  model: Model;
  packed: Packed;
  base: Arrays;
}

/** Up to here, even comparing every pair of triangles is quick, so intersections come with the rest. */
const INTERSECTED_AT_ONCE = 3000;

/** From here, a mesh is drawn before it is inspected, and its arrays get spares. */
const LARGE = 100_000;

/** Falls back on the half-edge, which holds any mesh, and says why. */
function buildOrFallBack(mesh: Mesh, id: string): { packed: Packed; runs?: Int32Array; declined?: string } {
  const structure = structureById(id);
  const adapted = adapt(mesh, structure.needs);
  const reason = structure.unavailable?.(adapted);
  if (!reason) return { packed: pack(structure, adapted), runs: structure.runs?.(adapted).ofFace };
  const fallback = structureById('half-edge');
  return {
    packed: pack(fallback, adapt(mesh, fallback.needs)),
    declined: `${structure.name} is unavailable for this mesh. ${reason}`,
  };
}

function describeAndDraw(model: Model, frame?: Frame) {
  const inspection = examine(model);
  let described = describe(model, inspection);
  if (triangleCount(model.mesh) <= INTERSECTED_AT_ONCE)
    described = withIntersections(described, findSelfIntersections(model.mesh));
  return { ...described, drawing: prepareDrawing(model, inspection, described.spots, frame) };
}

/** All that the page needs to show a model. */
export interface Presented extends ReturnType<typeof buildOrFallBack> {
  described: ReturnType<typeof describeAndDraw>;
  notes: string[];
  repair?: ShownRepair;
  journal?: Journal;
  focus?: number[];
  delaunaySteps?: DelaunayStep[];
  spares?: [Values, Spare][];
  /** After a reordering. */
  renumbering?: Record<'fileIds' | 'newIds', Permutation>;
}

/** Builds the structure, unless `more` brings one. What the model was `before` an edit may be written over. */
async function present(
  model: Model,
  { structureId, frame }: Setting,
  progress: Progress,
  { packed, ...more }: Partial<Presented> = {},
  before?: Editable,
): Promise<Presented> {
  progress('Inspecting', 0.6);
  const described = describeAndDraw(model, frame);
  const amendment = before && amendmentOf(before.base, described.drawing);
  if (amendment) described.drawing.amended = { base: before.base, amendment };
  if (!packed) progress('Building the structure', 0.8);
  const presented = {
    described,
    notes: [],
    ...more,
    ...(packed ? { packed } : buildOrFallBack(model.mesh, structureId)),
  };
  const spares =
    triangleCount(model.mesh) < LARGE
      ? undefined
      : await (await import('./large-mesh.ts')).sparesFor(presented, before?.packed);
  return moved({ ...presented, spares });
}

const jobs = {
  holdLock,

  async fetchReaders() {
    await Promise.all([import('../../formats/read.ts'), import('./large-mesh.ts')]);
  },

  async open(
    source: Source,
    weld: WeldMode,
    setting: Setting,
    progress: Progress,
    changes?: Changes,
    show?: (preview: Preview) => void,
  ) {
    const read = await modelFrom(source, weld, progress);
    const model = changes ? withChanges(read, changes) : read;
    if (show && triangleCount(model.mesh) >= LARGE) {
      const preview = (await import('./large-mesh.ts')).previewOf(model);
      if (preview.triangles.length) show(moved(preview));
    }
    return present(model, setting, progress);
  },

  checkPrinting: async (mesh: Mesh, settings: PrintSettings, frame: Frame) =>
    moved((await import('./print-job.ts')).showPrintChecks(mesh, settings, frame)),

  async repair(
    given: Model,
    before: Report,
    request: RepairRequest,
    setting: Required<Setting>,
    progress: Progress,
  ) {
    const { repairModel } = await import('./repair-job.ts');
    const reporting = { ...request, progress: (stage: string, share: number) => progress(stage, 0.6 * share) };
    const { model, shown } = await repairModel(given, reporting, setting.frame);
    const presented = await present(model, setting, progress);
    return moved({ ...presented, repair: shown(before, presented.described.report) });
  },

  async edit(
    sent: Editable,
    command: Command,
    setting: Setting,
    progress: Progress,
  ): Promise<{ presented: Presented } | { refused: Refused; given: Editable }> {
    progress('', 0);
    const given = await restored(sent);
    const { runCommand } = await import('../../algorithms/editing/run-command.ts');
    const result = runCommand(given.model, given.packed, command, progress);
    if ('refused' in result) return moved({ ...result, given });
    const { model, ...more } = result;
    return moved({ presented: await present(model, setting, progress, more, given) });
  },

  async reorder(given: Unordered, order: Order, setting: Setting, progress: Progress) {
    const { model, ...renumbering } = await (await import('./memory-map-job.ts')).reorderGiven(given, order);
    return present(model, setting, progress, { renumbering });
  },

  tracePass: async (packed: Packed, pass: PassId, cacheBytes: number, progress: Progress) =>
    moved(await (await import('./memory-map-job.ts')).traceGiven(packed, pass, cacheBytes, progress)),

  async delaunay(points: number | Float64Array, setting: Setting, progress: Progress) {
    const { model, notes, steps } = (await import('./delaunay-job.ts')).triangulatePoints(
      points,
      setting.structureId,
    );
    return present(model, setting, progress, { notes, delaunaySteps: steps });
  },

  paint: async (
    mesh: Mesh,
    drawing: Pick<Drawing, 'positions' | 'triangles'>,
    packed: Packed,
    colouring: Colouring,
  ) => moved((await import('./paint-job.ts')).paint(mesh, drawing, packed, colouring)),

  build: (mesh: Mesh, id: string) => moved(buildOrFallBack(mesh, id)),

  memory: async (mesh: Mesh, edges: number) => measureMemory(await restored(mesh), edges),

  intersect: async (mesh: Mesh, progress: Progress) =>
    moved(findSelfIntersections(await restored(mesh), (share) => progress('', share))),

  losses: async (model: Model, format: ExportFormat, stated: Stated) =>
    (await import('./export-job.ts')).lossesIn(model, format, stated),

  write: async (model: Model, format: ExportFormat, options: WriteOptions) =>
    (await import('./export-job.ts')).exportedFile(model, format, options),

  skin: async (mesh: Mesh, attributes: Attributes, frame: Frame) =>
    moved((await import('../../view/skin.ts')).prepareSkin(mesh, attributes, frame)),

  tintRuns(drawing: Pick<Drawing, 'positions' | 'triangles'>, runOf: Int32Array) {
    const colours = Array.from({ length: 144 }, (_, run) => groupColour(run));
    return moved(tintTriangles(drawing, (corner) => colours[runOf[Math.floor(corner / 3)] % colours.length]));
  },
};

export type MeshJobs = typeof jobs;
expose(jobs);
