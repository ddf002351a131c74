import { expose } from 'comlink';
import { checkFileSize } from '../../formats/limits.ts';
import { type Model, modelOf } from '../../formats/model.ts';
import { readMesh } from '../../formats/read.ts';
import type { WeldMode } from '../../formats/soup.ts';
import { examine } from '../../inspect/inspect.ts';
import { locateDefects } from '../../inspect/locate.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import { SAMPLES } from '../../mesh/samples/index.ts';
import { type Packed, pack } from '../../structures/build.ts';
import { hold } from '../../structures/hold.ts';
import { measureMemory } from '../../structures/memory.ts';
import { structureById } from '../../structures/registry.ts';
import { type Drawing, type Frame, groupColour, prepareDrawing, tintTriangles } from '../../view/drawing.ts';
import type { Source } from '../store.ts';
import { holdLock, moved } from './transfer.ts';

export type Progress = (stage: string, share?: number) => void;

async function modelFrom(source: Source, weld: WeldMode, progress: Progress): Promise<Model> {
  if (source.kind === 'model') return source.model;
  if (source.kind === 'sample') {
    const sample = SAMPLES.find(({ id }) => id === source.id);
    if (!sample) throw new Error('There is no such sample.');
    return modelOf(sample.make());
  }
  const [{ path, file }] = source.files;
  checkFileSize(file.size);
  progress('Reading', 0);
  return readMesh(new Uint8Array(await file.arrayBuffer()), {
    name: path,
    weld,
    progress: (share) => progress('Reading', 0.6 * share),
  });
}

/** Falls back on the half-edge, which holds any mesh, and says why. */
function buildOrFallBack(mesh: Mesh, id: string): { packed: Packed; runs?: Int32Array; declined?: string } {
  const structure = structureById(id);
  const held = hold(mesh, structure.needs);
  const reason = structure.unavailable?.(held);
  if (!reason) return { packed: pack(structure, held), runs: structure.runs?.(held).ofFace };
  const fallback = structureById('half-edge');
  return {
    packed: pack(fallback, hold(mesh, fallback.needs)),
    declined: `${structure.name} is unavailable for this mesh. ${reason}`,
  };
}

function describe(model: Model, frame?: Frame) {
  const inspection = examine(model);
  const spots = locateDefects(model, inspection);
  return { model, report: inspection.report, spots, drawing: prepareDrawing(model, inspection, spots, frame) };
}

const jobs = {
  holdLock,

  async open(source: Source, options: { weld: WeldMode; structureId: string; frame?: Frame }, progress: Progress) {
    const model = await modelFrom(source, options.weld, progress);
    progress('Inspecting', 0.6);
    const described = describe(model, options.frame);
    progress('Building the structure', 0.8);
    return moved({ described, ...buildOrFallBack(model.mesh, options.structureId) });
  },

  build: (mesh: Mesh, id: string) => moved(buildOrFallBack(mesh, id)),

  memory: measureMemory,

  tintRuns: (drawing: Pick<Drawing, 'positions' | 'triangles'>, runOf: Int32Array) => {
    const colours = Array.from({ length: 144 }, (_, run) => groupColour(run));
    return moved(tintTriangles(drawing, (corner) => colours[runOf[Math.floor(corner / 3)] % colours.length]));
  },
};

export type MeshJobs = typeof jobs;
expose(jobs);
