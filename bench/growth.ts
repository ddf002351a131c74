// The searches, on the shapes that would make a careless one quadratic.
import { modelOf } from '../src/formats/model.ts';
import { examine } from '../src/inspect/inspect.ts';
import { findSelfIntersections } from '../src/inspect/intersections.ts';
import type { Mesh } from '../src/mesh/mesh.ts';
import {
  book,
  closedCone,
  concentricRings,
  cracked,
  cylinder,
  junctions,
  nestedCubes,
  pastedCubes,
  pipe,
  plates,
  standingCubes,
  tilted,
} from '../src/mesh/testing/hard-shapes.ts';
import { weldWithin } from '../src/mesh/weld.ts';
import { torusOf, withFile } from './meshes.ts';
import { CHECK, node, race } from './timing.ts';

const MOST_GROWTH = 15;

const inspect = (mesh: Mesh) => examine(modelOf(mesh));
const search = (mesh: Mesh) => [inspect(mesh), findSelfIntersections(mesh)];
const weld = ({ positions }: Mesh) => weldWithin(positions, 0.1);

const CASES: [work: string, size: number, make: (size: number) => Mesh, job: (mesh: Mesh) => unknown][] = [
  ['cylinder, caps fanned from the centre', 20_000, (size) => tilted(cylinder(size, 'centre')), search],
  ['cylinder, caps fanned from the rim', 20_000, (size) => tilted(cylinder(size, 'rim')), search],
  ['the same cylinder, upright', 20_000, (size) => cylinder(size, 'rim'), search],
  ['cylinder, caps in strips', 20_000, (size) => tilted(cylinder(size, 'strip')), search],
  ['cylinder, caps of one face', 20_000, (size) => tilted(cylinder(size, 'polygon')), search],
  ['cone', 20_000, (size) => tilted(closedCone(size)), search],
  ['pipe', 20_000, (size) => tilted(pipe(size)), search],
  ['nested cubes', 2000, nestedCubes, inspect],
  ['nested cubes, tilted', 2000, (size) => tilted(nestedCubes(size)), search],
  ['nested cubes on one floor', 2000, standingCubes, search],
  ['concentric rings', 2000, concentricRings, inspect],
  ['concentric rings, tilted', 2000, (size) => tilted(concentricRings(size)), search],
  ['faces on one edge', 20_000, (size) => tilted(book(size)), search],
  ['cylinder with every edge cracked', 10_000, (size) => tilted(cracked(cylinder(size, 'centre'), 1e-6)), inspect],
  ['T-junctions on one edge', 50_000, (size) => tilted(junctions(size)), inspect],
  ['pasted cubes', 10_000, (size) => tilted(pastedCubes(size)), search],
  ['weld of two plates', 60_000, (size) => plates(size, 0.1001), weld],
  ['weld of two plates', 600_000, (size) => plates(size, 0.1001), weld],
  ['weld of two plates, tilted', 600_000, (size) => tilted(plates(size, 0.1001)), weld],
];

/** Timed within this process, since starting one would hide the growth of the smaller cases. */
export async function growth(): Promise<object[]> {
  const rows: object[] = [];
  const only = new RegExp(process.env.ONLY ?? '');
  const add = (
    work: string,
    size: number,
    against: string,
    goal: number,
    { ms, peerMs }: ReturnType<typeof race>,
  ) =>
    rows.push({ work, size, ms, against, againstMs: peerMs, ratio: ms / peerMs, goal, met: ms / peerMs <= goal });
  for (const [work, size, make, job] of CASES.filter(([name]) => only.test(name))) {
    const [large, small] = [make(size), make(size / 10)];
    // Making a shape leaves more garbage than the work on it does.
    gc?.();
    add(
      work,
      size,
      'a tenth',
      MOST_GROWTH,
      race(
        () => job(large),
        () => job(small),
        3,
      ),
    );
  }
  const torusWork = 'check --weld 0.001, torus';
  if (!only.test(torusWork)) return rows;
  await withFile(torusOf(1_000_000, false), 'obj', (path) => {
    const check = (distance: string) => () => node(...CHECK, '--weld', distance, path).ms;
    add(
      torusWork,
      1_000_000,
      '--weld 0',
      2,
      race(check('0.001'), check('0'), 5, 1, (job) => job() as number),
    );
  });
  return rows;
}
