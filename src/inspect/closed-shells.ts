// What can be asked about the closed shells of a mesh, one or two at a time.
import { BoxTree, emptyBoxes, triangleBoxes, widenBox } from '../mesh/box-tree.ts';
import { type Buckets, bucket, bucketBy, IntList, identity } from '../mesh/lists.ts';
import { faceVertices, pointOf, vertexCount } from '../mesh/mesh.ts';
import { firstTriangle } from '../mesh/triangulate.ts';
import type { Extents } from './candidates.ts';
import { areCollinear } from './measures.ts';
import { visitNearPairs } from './near-pairs.ts';
import { makeSolid, type Solid } from './solid.ts';
import type { Survey } from './survey.ts';
import { TriangleIndex } from './triangle-index.ts';
import { pairMeets } from './triangle-pair.ts';

/** How many of a shell's faces are tried, to tell a shell inside another from one that crosses it. */
const PROBES = 64;

export class ClosedShells implements Extents {
  /** How often it has probed one shell against another. */
  tests = 0;
  readonly boxes: Float64Array;
  readonly sizes: Float64Array;
  private readonly faces: Buckets;
  private readonly solids = new Map<number, Solid>();

  constructor(private readonly surveyed: Survey) {
    const { mesh, components, measures } = surveyed;
    this.faces = bucketBy(components.ofFace, components.count);
    this.sizes = measures.volumes.map(Math.abs);
    this.boxes = emptyBoxes(components.count);
    for (let c = 0; c < mesh.corners.length; c++)
      widenBox(this.boxes, components.ofFace[mesh.faceOf[c]], mesh.positions, 3 * mesh.corners[c]);
  }

  facesOf(shell: number): Int32Array {
    return bucket(this.faces, shell);
  }

  /** Whether a shell lies inside another, as far as its probes tell. */
  holds(outer: number, shell: number): boolean {
    this.tests++;
    const { mesh } = this.surveyed;
    const solid = this.solids.get(outer) ?? makeSolid(mesh.positions, this.trianglesOf(outer));
    this.solids.set(outer, solid);
    const faces = this.facesOf(shell);
    const tried = new Set<number>();
    let inside = false;
    for (let i = 0; i < faces.length; i += Math.ceil(faces.length / PROBES)) {
      for (const vertex of faceVertices(mesh, faces[i]).subarray(0, 4)) {
        if (tried.has(vertex)) continue;
        tried.add(vertex);
        const place = solid(vertex);
        if (place === 'outside') return false;
        inside ||= place === 'inside';
      }
    }
    return inside;
  }

  /** 1 for each of the shells that branches, or meets itself or another of them. */
  findTangled(shells: number[]): Uint8Array {
    const { mesh, edges, components } = this.surveyed;
    const { positions } = mesh;
    const tangled = new Uint8Array(components.count);
    for (const side of edges.nonManifold) tangled[components.ofFace[mesh.faceOf[side]]] = 1;
    const userOf = new Int32Array(vertexCount(mesh)).fill(-1);
    for (const shell of shells) {
      for (const vertex of this.trianglesOf(shell)) {
        if (userOf[vertex] >= 0 && userOf[vertex] !== shell) tangled[shell] = tangled[userOf[vertex]] = 1;
        userOf[vertex] = shell;
      }
    }
    const { triangles, ownerOf } = this.surfaceOf(shells);
    const tree = new BoxTree(triangleBoxes(positions, triangles));
    const flag = (x: number, y: number) => {
      if (pairMeets(positions, triangles, x, y)) tangled[ownerOf[x]] = tangled[ownerOf[y]] = 1;
    };
    visitNearPairs(tree, positions, triangles, identity(ownerOf.length), flag, {
      isSettled: (triangle) => tangled[ownerOf[triangle]] === 1,
    });
    return tangled;
  }

  /**
   * Returns a function that gives those of `others` that lie in the way of a ray from a shell, as any that holds it does.
   * The ray runs across the shell's thinnest side, so it slips out between rings and plates. The shell must touch none of them.
   */
  inTheWay(others: number[]): (shell: number) => number[] {
    const { mesh } = this.surveyed;
    const { boxes } = this;
    const { triangles, ownerOf } = this.surfaceOf(others);
    const index = new TriangleIndex(mesh.positions, triangles);
    const ends = [0, 1, 2].map((axis) =>
      others.reduce((most, shell) => Math.max(most, boxes[6 * shell + 3 + axis]), -Infinity),
    );
    return (shell) => {
      const widths = [0, 1, 2].map((axis) => boxes[6 * shell + 3 + axis] - boxes[6 * shell + axis]);
      const axis = widths.indexOf(Math.min(...widths));
      const from = pointOf(mesh, faceVertices(mesh, this.facesOf(shell)[0])[0]);
      const found = new Set<number>();
      const ray = Float64Array.of(
        ...from,
        ...from.with(axis, Math.max(from[axis], ends[axis]) + Math.max(...widths)),
      );
      index.search(ray, Int32Array.of(0, 1, 1), (triangle) => found.add(ownerOf[triangle]));
      return [...found];
    };
  }

  private trianglesOf(shell: number): Int32Array {
    const { mesh, triangles } = this.surveyed;
    const own = new IntList();
    for (const face of this.facesOf(shell))
      for (let c = 3 * firstTriangle(mesh, face); c < 3 * firstTriangle(mesh, face + 1); c++)
        own.push(triangles[c]);
    return own.toArray();
  }

  /** The triangles of some shells that have area, each with its shell. */
  private surfaceOf(shells: number[]): { triangles: Int32Array; ownerOf: Int32Array } {
    const { positions } = this.surveyed.mesh;
    const [corners, owners] = [new IntList(), new IntList()];
    for (const shell of shells) {
      const own = this.trianglesOf(shell);
      for (let c = 0; c < own.length; c += 3) {
        if (areCollinear(positions, 3 * own[c], 3 * own[c + 1], 3 * own[c + 2])) continue;
        for (let k = 0; k < 3; k++) corners.push(own[c + k]);
        owners.push(shell);
      }
    }
    return { triangles: corners.toArray(), ownerOf: owners.toArray() };
  }
}
