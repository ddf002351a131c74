import type { Model } from '../formats/model.ts';
import { indicesWhere } from '../mesh/lists.ts';
import { type Bounds, boundsOf, faceCount, vertexCount } from '../mesh/mesh.ts';
import { linkSides, type SidedMesh } from '../mesh/sides.ts';
import { triangulate } from '../mesh/triangulate.ts';
import { findDuplicateFaces } from './duplicates.ts';
import { measure } from './measures.ts';
import { findSeams } from './seams.ts';
import { findInvertedShells } from './shells.ts';
import {
  type Components,
  classifyEdges,
  examineFans,
  findComponents,
  groupBoundary,
  leavingSides,
  openComponents,
} from './topology.ts';

/** Defined in docs/report.md. */
export interface Counts {
  vertices: number;
  edges: number;
  faces: number;
  invalidFaces: number;
  collapsedFaces: number;
  duplicateFaces: number;
  isolatedVertices: number;
  boundaryEdges: number;
  nonManifoldEdges: number;
  misorientedEdges: number;
  nonManifoldVertices: number;
  components: number;
  euler: number;
  boundaryLoops: number | null;
  orientable: boolean | null;
  genus: number | null;
  seamEdges: number;
  zeroAreaFaces: number;
  invertedShells: number;
  selfIntersectingFaces: number | null;
}

export interface Report {
  counts: Counts;
  bounds: Bounds;
  measures: { area: number; volume: number | null };
}

/** Where the defects are: an edge as one of its sides, a shell as its component. */
export interface Findings {
  boundaryEdges: Int32Array;
  /** For each boundary edge, the number of its rim. */
  rims: { setOf: Int32Array; count: number };
  seamEdges: Int32Array;
  nonManifoldEdges: Int32Array;
  misorientedEdges: Int32Array;
  nonManifoldVertices: Int32Array;
  isolatedVertices: Int32Array;
  duplicateFaces: Int32Array;
  zeroAreaFaces: Int32Array;
  invertedShells: Int32Array;
}

export interface Inspection {
  report: Report;
  findings: Findings;
  sided: SidedMesh;
  triangles: Int32Array;
  components: Components;
}

export function examine({ mesh, invalid, collapsed }: Pick<Model, 'mesh' | 'invalid' | 'collapsed'>): Inspection {
  const sided = linkSides(mesh);
  const edges = classifyEdges(sided);
  const components = findComponents(sided);
  const leaving = leavingSides(sided, edges.boundary);
  const isolatedVertices = leaving.includes(-1)
    ? indicesWhere(leaving.length, (v) => leaving[v] < 0)
    : new Int32Array();
  const { pinched, fanCount, fanOf } = examineFans(sided, edges, leaving, leaving.length - isolatedVertices.length);
  const triangles = triangulate(mesh);
  const { area, volumes, zeroAreaFaces } = measure(mesh, triangles, components);
  const open = openComponents(sided, components, edges);

  const findings: Findings = {
    boundaryEdges: edges.boundary,
    rims: groupBoundary(sided, fanOf, edges.boundary),
    seamEdges: findSeams(sided, edges.boundary),
    nonManifoldEdges: edges.nonManifold,
    misorientedEdges: edges.misoriented,
    nonManifoldVertices: pinched,
    isolatedVertices,
    duplicateFaces: findDuplicateFaces(sided),
    zeroAreaFaces,
    invertedShells: findInvertedShells(mesh, triangles, components, volumes, open),
  };

  const manifold = !edges.nonManifold.length && !pinched.length;
  const orientable = manifold ? components.oneSided.size === 0 : null;
  const faces = faceCount(mesh);
  // Fans stand for vertices here, so that a face that visits a vertex twice cannot give half a handle.
  const handles = components.count - (fanCount - edges.count + faces + findings.rims.count) / 2;
  const counts: Counts = {
    vertices: vertexCount(mesh),
    edges: edges.count,
    faces,
    invalidFaces: invalid.count,
    collapsedFaces: collapsed.count,
    duplicateFaces: findings.duplicateFaces.length,
    isolatedVertices: findings.isolatedVertices.length,
    boundaryEdges: edges.boundary.length,
    nonManifoldEdges: edges.nonManifold.length,
    misorientedEdges: edges.misoriented.length,
    nonManifoldVertices: pinched.length,
    components: components.count,
    euler: vertexCount(mesh) - findings.isolatedVertices.length - edges.count + faces,
    boundaryLoops: manifold ? findings.rims.count : null,
    orientable,
    genus: orientable ? handles : null,
    seamEdges: findings.seamEdges.length,
    zeroAreaFaces: zeroAreaFaces.length,
    invertedShells: findings.invertedShells.length,
    selfIntersectingFaces: null,
  };
  const volume = open.includes(1) ? null : volumes.reduce((sum, each) => sum + each, 0);
  return {
    report: { counts, bounds: boundsOf(mesh, leaving, 0), measures: { area, volume } },
    findings,
    sided,
    triangles,
    components,
  };
}
