// Runs one edit or algorithm on a structure, and reads the changed mesh back out of it.

import type { Model } from '../../formats/model.ts';
import { isTriangleMesh, type Point } from '../../mesh/mesh.ts';
import { headOf } from '../../mesh/sides.ts';
import { add, subtract } from '../../mesh/vector.ts';
import { counted, listed } from '../../mesh/words.ts';
import { adapt } from '../../structures/adapt.ts';
import { type Built, type Packed, pack, unpack } from '../../structures/build.ts';
import { EditableMesh } from '../../structures/editing/editable-mesh.ts';
import { packEdited } from '../../structures/editing/finish.ts';
import { applyEdit, type Edit, type Outcome } from '../../structures/editing/operations.ts';
import type { Operation, Write } from '../../structures/editing/topology-editor.ts';
import { structureById } from '../../structures/registry.ts';
import { subdivideCatmullClark } from '../catmull-clark.ts';
import { decimate } from '../decimate.ts';
import { subdivideLoop } from '../loop.ts';
import { vertexNormals } from '../normals.ts';
import { smooth } from '../smooth.ts';
import type { Parents } from '../split-edges.ts';
import { subdivideSqrt3 } from '../subdivide.ts';
import type { Command, Journal, Progress, Refused } from './commands.ts';
import { editedModel } from './edited-model.ts';
import { journalOf } from './journal.ts';

const STAND_IN = 'half-edge-prev';
const NEEDS: Partial<Record<Command['kind'], Operation[]>> = {
  smooth: ['moveVertex'],
  subdivide: ['splitFace', 'flip'],
  subdivideLoop: ['splitEdge', 'flip'],
  subdivideCatmullClark: ['splitFace', 'splitEdge', 'deleteEdge'],
  decimate: ['collapse'],
};

const STALE_NORMALS =
  'Vertices keep their UVs, colours and normals where they move to. The normals are not worked out again.';
const STRETCHED =
  'The vertices that stay keep their UVs and other attributes, so a texture may stretch, most of all at its seams.';
/** What an edit means for UVs and the like, where they cannot simply follow. */
const ATTRIBUTE_NOTES: Record<string, string> = {
  smooth: STALE_NORMALS,
  moveVertex: STALE_NORMALS,
  subdivideLoop: STALE_NORMALS,
  subdivideCatmullClark: STALE_NORMALS,
  decimate: STRETCHED,
  collapse: STRETCHED,
  addFace: 'A new face has no UVs or material of its own, so it takes those beside it.',
};

/** The structure itself if it can do the work in place, and otherwise a half-edge that stands in for it. */
function workingCopy(packed: Packed, command: Command): { built: Built; inPlace: boolean; notes: string[] } {
  const { name, edit, costs } = structureById(packed.id);
  const needs = command.kind === 'edit' ? [command.edit.operation] : (NEEDS[command.kind] ?? []);
  const wholeMesh = command.kind in NEEDS;
  const takesPolygons = command.kind === 'smooth' || command.kind === 'subdivideCatmullClark';
  const triangulating = wholeMesh && !takesPolygons && !isTriangleMesh(packed.adapted);
  const tooSlow = wholeMesh && costs?.VV === 'scan' && packed.adapted.corners.length > 100_000;
  // A scheme that splits every edge needs a manifold, which some structures do not cut the mesh to.
  const uncut = wholeMesh && needs.includes('splitEdge') && packed.adapted.extraFans.length > 0;
  const able = edit && !uncut && needs.every((operation) => edit.operations.includes(operation));
  if (able && !triangulating && !tooSlow) return { built: unpack(packed), inPlace: true, notes: [] };
  const structure = structureById(STAND_IN);
  const why = triangulating
    ? 'This needs triangles, so the mesh was triangulated'
    : able
      ? `${name} would scan the mesh for every vertex`
      : `${name} cannot do this in place`;
  const built = unpack(pack(structure, adapt(packed.adapted, { manifold: true, triangles: triangulating })));
  return {
    built,
    inPlace: false,
    notes: [`${why}: the work was done on a half-edge, and the structure was rebuilt.`],
  };
}

/** Translates an edit from the adapted mesh's ids and coordinates to the working structure's rows and coordinates. */
function inRows(edit: Edit, side: number | undefined, given: Packed, { adapted, vertexLabels }: Built): Edit {
  const row = (v: number) => {
    // A further cut may have given the side's ends new vertices.
    const cut =
      side === undefined ? v : v === given.adapted.corners[side] ? adapted.corners[side] : headOf(adapted, side);
    return vertexLabels ? (vertexLabels.placeOf[cut] ?? -1) : cut;
  };
  return {
    ...edit,
    ...('at' in edit && { at: subtract(edit.at, adapted.offset) }),
    ...('from' in edit && { from: row(edit.from), to: row(edit.to) }),
    ...('vertex' in edit && { vertex: row(edit.vertex) }),
    ...('vertices' in edit && { vertices: edit.vertices.map(row) }),
  };
}

function perform(
  editable: EditableMesh,
  command: Exclude<Command, { kind: 'edit' }>,
  notes: string[],
  progress: Progress,
): Parents | undefined {
  if (command.kind === 'subdivideLoop') return subdivideLoop(editable);
  if (command.kind === 'subdivideCatmullClark') return subdivideCatmullClark(editable);
  if (command.kind === 'smooth') smooth(editable, command.rounds, 0.5);
  else if (command.kind === 'subdivide') subdivideSqrt3(editable);
  else if (command.kind === 'decimate') {
    const reached = decimate(editable, command.faces, (share) => progress('Collapsing', 0.6 * share));
    if (reached > command.faces)
      notes.push(
        `It stopped at ${counted(reached, 'face')}: every collapse left is illegal or would spoil a triangle.`,
      );
  } else if (command.kind === 'removeProperty') editable.removeProperty(command.property.on, command.property.name);
  else if (command.kind === 'addProperty') {
    // Each element starts with its row's number, so that one can watch the values stay with their elements.
    const values = editable.addProperty(command.property);
    for (let i = 0; i < command.property.width * editable.rows[command.property.on]; i++)
      values[i] = Math.floor(i / command.property.width);
  }
  return undefined;
}

/** Computes the `valence` and `normal` properties again, if the mesh has them. */
function refreshDerived(editable: EditableMesh): void {
  const valence = editable.property('vertex', 'valence');
  if (valence?.length)
    for (const v of editable.vertices()) valence[v] = editable.mesh.fans(v)[0]?.travels.length ?? 0;
  const normal = editable.properties.some(
    ({ on, name, width }) => on === 'vertex' && name === 'normal' && width === 3,
  );
  if (normal) editable.property('vertex', 'normal')?.set(vertexNormals(editable));
}

export interface Edited {
  model: Model;
  /** Absent when the structure has to be rebuilt. */
  packed?: Packed;
  journal?: Journal;
  notes: string[];
  /** The vertex, or the edge's two, to select. */
  focus: number[];
}

/**
 * Runs a command on `given`, a structure built from `model`, and returns the new model or the reason for refusing.
 * Where the structure cannot do the work in place, a half-edge does it.
 * @throws If no face would be left, or a property cannot be added.
 */
export function runCommand(
  model: Model,
  given: Packed,
  command: Command,
  progress: Progress,
): Edited | { refused: Refused } {
  const { built, inPlace, notes } = workingCopy(given, command);
  const { offset } = built.adapted;
  const journalled = inPlace && (command.kind === 'edit' || command.kind === 'collect');
  const writes: Write[] = [];
  const editable = new EditableMesh(built, journalled ? (write) => writes.push(write) : undefined);

  let outcome: Outcome = { focus: [] };
  let parents: Parents | undefined;
  if (command.kind === 'edit') outcome = applyEdit(editable, inRows(command.edit, command.side, given, built));
  else parents = perform(editable, command, notes, progress);
  // The user names a face's corners, and need not know which way round they must go.
  if (outcome.refusal && command.kind === 'edit' && command.edit.operation === 'addFace') {
    const reversed = applyEdit(
      editable,
      inRows({ ...command.edit, vertices: command.edit.vertices.toReversed() }, undefined, given, built),
    );
    if (!reversed.refusal) outcome = reversed;
  }
  if (outcome.refusal) {
    const { x, y, z } = editable.positions;
    const { reason, vertices, edges } = outcome.refusal;
    const point = (v: number): Point => add([x(v), y(v), z(v)], offset);
    return {
      refused: { reason, points: vertices.slice(0, 20).map(point), edges: edges.slice(0, 40).flat().map(point) },
    };
  }

  const finishJournal = journalled ? journalOf(built, editable, writes.splice(0)) : undefined;
  const keepsGarbage =
    built.structure.capabilities?.deletedRows && (command.kind === 'edit' || 'property' in command);
  const movedRows = (keepsGarbage ? undefined : editable.collectGarbage().vertex) ?? new Map<number, number>();
  const journal = finishJournal?.(writes);
  editable.stopReporting();
  refreshDerived(editable);
  if (movedRows.size > 0 && movedRows.size < 4) {
    notes.push(`To close the gap, ${listed([...movedRows].map(([from, to]) => `v${from} is now v${to}`))}.`);
  }

  const sourceFaceOf = (face: number) => {
    const inGiven = inPlace ? face : (built.adapted.sourceFace?.[face] ?? face);
    return given.adapted.sourceFace?.[inGiven] ?? inGiven;
  };
  const sourceVertexOf = (vertex: number) => {
    const inGiven = inPlace ? vertex : (built.adapted.sourceVertex?.[vertex] ?? vertex);
    return given.adapted.sourceVertex?.[inGiven] ?? inGiven;
  };
  const { model: edited, vertexRows } = editedModel(
    model,
    built,
    editable,
    new Map([...movedRows].map(([from, to]) => [to, from])),
    sourceFaceOf,
    sourceVertexOf,
    parents,
  );
  const focus = outcome.focus.map((row) => vertexRows.indexOf(movedRows.get(row) ?? row));
  if (command.kind === 'edit' && 'at' in command.edit) edited.mesh.positions.set(command.edit.at, 3 * focus[0]);
  if (given.adapted.sourceFace || given.adapted.sourceVertex || built.adapted.vertexCopies) {
    notes.push('The mesh had to be triangulated, cut or merged to be held, and now stays so. Undo brings it back.');
  }
  const operation = command.kind === 'edit' ? command.edit.operation : command.kind;
  if (model.attributes?.ofCorners.length && Object.hasOwn(ATTRIBUTE_NOTES, operation))
    notes.push(ATTRIBUTE_NOTES[operation]);
  return {
    model: edited,
    journal,
    notes,
    focus,
    packed: inPlace ? packEdited(editable, edited.mesh, offset) : undefined,
  };
}
