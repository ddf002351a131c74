import { faceCount, vertexCount } from '../mesh/mesh.ts';
import { grouped } from '../mesh/words.ts';
import { NONE, OUTER, type Travel } from '../structures/contract.ts';
import { heldElements, ringCost, ringOf } from './ask.ts';
import type { Atlas, Element } from './atlas.ts';
import { flyTo, keepInSight } from './camera.ts';
import { type AppState, getState, type Selection, setState } from './store.ts';

function selectionOf(atlas: Atlas, { kind, id }: Element): Selection {
  if (kind === 'vertex') return { kind, vertex: atlas.sourceVertex(id) };
  if (kind === 'face') return { kind, face: atlas.sourceFace(id) };
  const { from, to } = atlas.placeOf(id);
  return { kind, from, to };
}

function startingTravel(atlas: Atlas, { kind, id }: Element): Travel {
  if (kind === 'face') return atlas.mesh.travelOf(id);
  if (kind !== 'vertex') return id;
  const fan = ringOf(atlas, atlas.sourceVertex(id)).result?.find(({ vertex }) => vertex === id);
  return fan
    ? fan.travels[
        Math.max(
          0,
          fan.faces.findIndex((face) => face !== OUTER),
        )
      ]
    : atlas.mesh.travelFrom(id);
}

/** The state with an element selected and a new walk starting at it. */
export function selecting(
  atlas: Atlas,
  element: Element,
  selection = selectionOf(atlas, element),
): Partial<AppState> {
  const start = startingTravel(atlas, element);
  return {
    selection,
    refused: undefined,
    cost: ringCost(atlas, selection),
    record: atlas.recordOf(element),
    ...(start !== NONE && { walk: { start, steps: [] } }),
  };
}

export function select(element: Element, camera: 'stay' | 'follow' | 'fly' = 'follow'): void {
  const { atlas } = getState();
  if (!atlas) return;
  setState(selecting(atlas, element));
  if (camera !== 'stay') (camera === 'fly' ? flyTo : keepInSight)(atlas, element);
}

/** Reads `v12`, `f3` or `v3 v7`. Throws, with the reason, what names nothing. */
export function parseSelection(atlas: Atlas, text: string): Selection {
  const id = (kind: 'vertex' | 'face', digits: string) => {
    const found = atlas.idNumbered(kind, Number(digits));
    if (found !== undefined) return found;
    const { mesh } = atlas.doc.model;
    const [count, name] =
      kind === 'vertex' ? [vertexCount(mesh), atlas.vertexName] : [faceCount(mesh), atlas.faceName];
    throw new Error(
      `There is no ${kind[0]}${digits}. This mesh has ${grouped(count)}, from ${name(0)} to ${name(count - 1)}.`,
    );
  };
  const face = /^\s*f\s*(\d+)(\.\d+)?\s*$/i.exec(text);
  if (face) return { kind: 'face', face: id('face', face[1]) };
  const vertices = /^\s*v?\s*(\d+)(?:(?:[\s,→>–-]+v?|v)(\d+))?\s*$/i.exec(text);
  if (!vertices) throw new Error('Type a vertex (v12), a face (f3) or an edge (v3 v7).');
  if (vertices[2] === undefined) return { kind: 'vertex', vertex: id('vertex', vertices[1]) };
  const [from, to] = [id('vertex', vertices[1]), id('vertex', vertices[2])];
  if (atlas.findTravel({ from, to }) === NONE && atlas.findTravel({ from: to, to: from }) === NONE) {
    throw new Error(`No edge joins ${atlas.vertexName(from)} and ${atlas.vertexName(to)}.`);
  }
  return { kind: 'edge', from, to };
}

/** Selects what the text names and flies there. Throws what is wrong with it. */
export function goTo(text: string): void {
  const { atlas } = getState();
  if (!atlas) return;
  const selection = parseSelection(atlas, text);
  const [element] = heldElements(atlas, selection);
  if (!element) throw new Error('This structure leaves that face out: two of its corners are in one place.');
  setState(selecting(atlas, element, selection));
  flyTo(atlas, element);
}
