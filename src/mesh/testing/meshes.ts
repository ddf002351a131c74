import { cleanFaces } from '../clean.ts';
import { facesOf, meshFromFaces, pointsOf } from '../mesh.ts';
import { seededRandom } from '../random.ts';
import { SAMPLES } from '../samples/index.ts';

export const sampleMesh = (id) => cleanFaces(SAMPLES.find((sample) => sample.id === id).make()).mesh;

/** Random polygons over few vertices, so that every kind of tangle is common. */
export function randomSoup(seed, { trianglesOnly = false } = {}) {
  const random = seededRandom(seed);
  const below = (limit) => Math.floor(random() * limit);
  const vertices = 4 + below(12);
  const points = Array.from({ length: vertices }, () => [below(5), below(5), below(5)]);
  const faces = Array.from({ length: 1 + below(14) }, () =>
    Array.from({ length: trianglesOnly || random() < 0.6 ? 3 : 4 + below(4) }, () => below(vertices)),
  );
  return cleanFaces(meshFromFaces(points, [[0, 1, 2], ...faces])).mesh;
}

/** A sample with some faces dropped, flipped or doubled. */
export function damaged(id, seed) {
  const random = seededRandom(seed);
  const mesh = sampleMesh(id);
  const faces = facesOf(mesh).flatMap((face) => {
    const roll = random();
    if (roll < 0.12) return [];
    if (roll < 0.16) return [face.toReversed()];
    return roll < 0.18 ? [face, face] : [face];
  });
  return meshFromFaces(pointsOf(mesh), faces);
}

export const seeds = (count) => Array.from({ length: count }, (_, i) => i + 1);

export const bytesOfText = (text) => new TextEncoder().encode(text);

/** Meshes side by side in one, each moved and scaled; a negative size also turns it inside out. */
export function combined(...placed) {
  const points = [];
  const faces = [];
  for (const [mesh, size = 1, at = [0, 0, 0]] of placed) {
    for (const face of facesOf(mesh)) faces.push(face.map((v) => v + points.length));
    for (const point of pointsOf(mesh)) points.push(point.map((value, axis) => value * size + at[axis]));
  }
  return meshFromFaces(points, faces);
}
