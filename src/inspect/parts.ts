import type { Model } from '../formats/model.ts';
import { bucket, bucketBy } from '../mesh/lists.ts';
import { vertexCount } from '../mesh/mesh.ts';
import type { Inspection } from './inspect.ts';

export interface PartCounts {
  name: string;
  vertices: number;
  faces: number;
  boundaryEdges: number;
  nonManifoldEdges: number;
  nonManifoldVertices: number;
  misorientedEdges: number;
}

/** Each object's or group's share of the whole mesh's counts. A defect between two counts for both. */
export function countParts({ mesh, parts }: Model, { sided, findings }: Inspection): PartCounts[] {
  if (!parts) return [];
  const faces = bucketBy(parts.ofFace, parts.names.length);
  const seenIn = new Int32Array(vertexCount(mesh)).fill(-1);
  const pinched = new Set(findings.nonManifoldVertices);
  const counts = parts.names.map((name, part): PartCounts => {
    const own = {
      name,
      vertices: 0,
      faces: bucket(faces, part).length,
      boundaryEdges: 0,
      nonManifoldEdges: 0,
      nonManifoldVertices: 0,
      misorientedEdges: 0,
    };
    for (const face of bucket(faces, part)) {
      for (let c = mesh.faceStarts[face]; c < mesh.faceStarts[face + 1]; c++) {
        if (seenIn[mesh.corners[c]] === part) continue;
        seenIn[mesh.corners[c]] = part;
        own.vertices++;
        if (pinched.has(mesh.corners[c])) own.nonManifoldVertices++;
      }
    }
    return own;
  });
  const countedFor = new Int32Array(counts.length).fill(-1);
  for (const kind of ['boundaryEdges', 'nonManifoldEdges', 'misorientedEdges'] as const) {
    for (const first of findings[kind]) {
      let side = first;
      do {
        const part = parts.ofFace[sided.faceOf[side]];
        if (countedFor[part] !== first) counts[part][kind]++;
        countedFor[part] = first;
        side = sided.radial[side];
      } while (side !== first);
    }
  }
  return counts;
}
