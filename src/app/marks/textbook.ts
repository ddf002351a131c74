// Labels and half-edge arrows: on the whole of a small mesh, and around the selection on a large one.
import { sidesFrom } from '../../mesh/fans.ts';
import { faceCount, faceVertices, pointOf, vertexCount } from '../../mesh/mesh.ts';
import { mean } from '../../mesh/vector.ts';
import type { Arrow, Label } from '../../view/marks.ts';
import type { Atlas } from '../atlas.ts';
import { facePatch, facePoints, hasOuterFace, sideArrow, sizeAt } from './shapes.ts';

const SMALL_CORNERS = 800;
const NEARBY_CORNERS = 150;

export const isSmall = ({ held }: Atlas): boolean =>
  held.corners.length <= SMALL_CORNERS && vertexCount(held) <= SMALL_CORNERS;

/** Whole rings of faces about the seeds, until there are enough. */
export function facesAround({ held }: Atlas, seeds: number[], wantedCorners: number): number[] {
  const faces = new Set<number>();
  const reached = new Set(seeds);
  let corners = 0;
  for (let front = [...reached]; front.length && corners < wantedCorners; ) {
    const further: number[] = [];
    for (const face of front.flatMap((v) => sidesFrom(held, v)).map((side) => held.faceOf[side])) {
      const vertices = faceVertices(held, face);
      if (faces.has(face) || corners + vertices.length > 4 * wantedCorners) continue;
      faces.add(face);
      corners += vertices.length;
      for (const v of vertices) if (!reached.has(v) && reached.add(v)) further.push(v);
    }
    front = further;
  }
  return [...faces];
}

export const vertexLabel = (atlas: Atlas, vertex: number, more: Partial<Label> = {}): Label => ({
  at: pointOf(atlas.held, vertex),
  text: atlas.heldVertexName(vertex),
  slack: 0.12 * sizeAt(atlas, vertex),
  vertex,
  ...more,
});

/** A concave face's centre may lie outside it, so a larger face is labelled in its middle triangle. */
function faceLabel(atlas: Atlas, face: number): Label {
  const { outline, triangles } = facePatch(atlas, face, 'front');
  const convex = triangles.every((point, i) => i % 3 || point.every((value, axis) => value === outline[0][axis]));
  const middle = 3 * Math.floor(triangles.length / 6);
  return {
    at: mean(convex ? facePoints(atlas.held, face) : triangles.slice(middle, middle + 3)),
    text: atlas.heldFaceName(face),
    slack: 0.08 * sizeAt(atlas, faceVertices(atlas.held, face)[0]),
  };
}

function annotate(atlas: Atlas, faces: number[], vertices: number[]): { arrows: Arrow[]; labels: Label[] } {
  const { held } = atlas;
  const arrows: Arrow[] = [];
  for (const face of faces) {
    for (let side = held.faceStarts[face]; side < held.faceStarts[face + 1]; side++) {
      arrows.push({ ...sideArrow(held, side), colour: 'faint', width: 1.3, opacity: 0.85 });
      if (held.twin[side] < 0 && hasOuterFace(atlas))
        arrows.push({ ...sideArrow(held, side, true), colour: 'faint', width: 1.3, opacity: 0.45 });
    }
  }
  return {
    arrows,
    labels: [...vertices.map((v) => vertexLabel(atlas, v)), ...faces.map((face) => faceLabel(atlas, face))],
  };
}

const wholeMesh = new WeakMap<Atlas, ReturnType<typeof annotate>>();

export function textbookMarks(atlas: Atlas, seeds: number[]): ReturnType<typeof annotate> {
  const { held } = atlas;
  if (!isSmall(atlas)) {
    const faces = facesAround(atlas, seeds, NEARBY_CORNERS / 3);
    return annotate(atlas, faces, [...new Set(faces.flatMap((face) => [...faceVertices(held, face)]))]);
  }
  const marks =
    wholeMesh.get(atlas) ??
    annotate(atlas, [...Array(faceCount(held)).keys()], [...Array(vertexCount(held)).keys()]);
  wholeMesh.set(atlas, marks);
  return marks;
}
