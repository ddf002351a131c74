import type { Point } from '../../mesh/mesh.ts';
import { NONE, type Travel } from '../contract.ts';
import { loopFrom } from '../queries.ts';
import * as legal from './legal.ts';
import type { Surgeon } from './surgeon.ts';
import type { Workspace } from './workspace.ts';

/** An edge is named by its ends, and a face by an edge that has it on the left, so an edit means the same in every structure. */
export type Edit =
  | { operation: 'flip' | 'collapse' | 'deleteEdge' | 'deleteFace' | 'addEdge'; from: number; to: number }
  | { operation: 'splitEdge' | 'splitFace'; from: number; to: number; at: Point }
  | { operation: 'addVertex'; at: Point }
  | { operation: 'moveVertex'; vertex: number; at: Point }
  | { operation: 'deleteVertex'; vertex: number }
  | { operation: 'addFace'; vertices: number[] };

/** What to look at afterwards: a vertex, or the edge from it to another. */
export type Outcome = { refusal: legal.Refusal } | { refusal?: undefined; focus: number[] };

const full = (space: Workspace) => space.surgeon as Required<Surgeon>;
const plainly = (reason: string): Outcome => ({ refusal: { reason, vertices: [], edges: [] } });

function addVertex(space: Workspace, at: Point, edges = 0, faces = 0): number {
  space.reserve(1, edges, faces);
  const vertex = space.surgeon.addVertex();
  space.positions.set(vertex, ...at);
  return vertex;
}

function unless(refusal: legal.Refusal | undefined, act: () => number[]): Outcome {
  return refusal ? { refusal } : { focus: act() };
}

function deleteFaces(space: Workspace, faces: Travel[], focus: number[]): Outcome {
  return unless(legal.whyNotDeleteFaces(space, faces), () => {
    full(space).deleteFaces(faces);
    return focus;
  });
}

function onEdge(space: Workspace, edit: Edit & { from: number; to: number }): Outcome {
  const { operation, from, to } = edit;
  const forward = space.travelBetween(from, to);
  // At a boundary, a structure without an outer face has the edge one way only.
  const t = forward === NONE && operation !== 'splitFace' ? space.travelBetween(to, from) : forward;
  if (t === NONE) return plainly(`No edge runs from v${from} to v${to}.`);
  switch (edit.operation) {
    case 'flip':
      return unless(legal.whyNotFlip(space, t), () => {
        const flipped = space.surgeon.flip(t);
        return [space.mesh.origin(flipped), space.mesh.target(flipped)];
      });
    case 'splitEdge':
    case 'splitFace':
      return unless((operation === 'splitEdge' ? legal.whyNotSplitEdge : legal.whyNotSplitFace)(space, t), () => {
        const spokes = operation === 'splitEdge' ? 3 : loopFrom(space.mesh, t).length;
        const vertex = addVertex(space, edit.at, spokes, spokes);
        space.surgeon[edit.operation](t, vertex);
        return [vertex];
      });
    case 'collapse':
      return unless(legal.whyNotCollapse(space, t), () => {
        full(space).collapse(t, t !== forward);
        return [to];
      });
    case 'deleteFace':
      return deleteFaces(space, [t], [from]);
    default: {
      const faces = [t, space.mesh.sym(t)].filter((side) => !space.isOuter(side));
      if (faces.length < 2) return deleteFaces(space, faces, [from]);
      return unless(legal.whyNotMergeFaces(space, t), () => {
        full(space).deleteEdge(t);
        return [from];
      });
    }
  }
}

/** Makes an edit in place. One that is refused changes nothing. */
export function applyEdit(space: Workspace, edit: Edit): Outcome {
  if (!space.structure.edit?.operations.includes(edit.operation))
    return plainly(`${space.structure.name} cannot do that in place.`);
  const named =
    'from' in edit
      ? [edit.from, edit.to]
      : 'vertex' in edit
        ? [edit.vertex]
        : 'vertices' in edit
          ? edit.vertices
          : [];
  const missing = named.find(
    (v) => !Number.isInteger(v) || v < 0 || v >= space.vertexRows || space.deleted.vertex.has(v),
  );
  if (missing !== undefined) return plainly(`There is no v${missing}.`);
  if ('at' in edit && !edit.at.every((value) => Number.isFinite(Math.fround(value))))
    return plainly('A position needs three numbers that fit 32 bits.');

  switch (edit.operation) {
    case 'addVertex':
      return { focus: [addVertex(space, edit.at)] };
    case 'moveVertex':
      space.positions.set(edit.vertex, ...edit.at);
      return { focus: [edit.vertex] };
    case 'deleteVertex': {
      const travels = space.mesh.fans(edit.vertex)[0]?.travels ?? [];
      // A face that visits the vertex twice is still one face.
      const faces = new Set(
        travels
          .filter((t) => !space.isOuter(t))
          .map((t) => loopFrom(space.mesh, t).reduce((a, b) => Math.min(a, b))),
      );
      const outcome = deleteFaces(space, [...faces], travels.slice(0, 1).map(space.mesh.target));
      if (!outcome.refusal) full(space).deleteVertex(edit.vertex);
      return outcome;
    }
    case 'addEdge':
      return unless(legal.whyNotAddEdge(space, edit.from, edit.to), () => {
        space.reserve(0, 1, 1);
        full(space).addEdge(...(legal.sharedFace(space, edit.from, edit.to) as [Travel, Travel]));
        return named;
      });
    case 'addFace':
      return unless(legal.whyNotAddFace(space, named), () => {
        space.reserve(0, named.length, 1);
        full(space).addFace(
          named,
          named.map((v, i) => space.travelBetween(v, named[(i + 1) % named.length])),
        );
        return named.slice(0, 2);
      });
    default:
      return onEdge(space, edit);
  }
}
