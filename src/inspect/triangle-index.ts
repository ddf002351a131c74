import { type BoxedBranches, boxesOverlap, triangleBoxes, withBoxes } from '../mesh/box-tree.ts';
import { identity } from '../mesh/lists.ts';
import { fitOrientedBox, ORIENTED_BOX, orientedBoxesApart } from '../mesh/oriented-boxes.ts';
import { CrowdTree, findHubs, NO_HUB } from './crowd.ts';
import { directionBoxes } from './fan-boxes.ts';
import { sharedBy } from './near-pairs.ts';

/** Finds the triangles that one further triangle may meet, however long and thin they are. */
export class TriangleIndex {
  private readonly crowd: CrowdTree;
  /** For each node, the hub that all its triangles have, if any. */
  private readonly hubs: Int32Array;
  private readonly directions: BoxedBranches;

  constructor(
    private readonly positions: Float64Array,
    triangles: Int32Array,
  ) {
    const hubs = findHubs(positions, triangles);
    this.crowd = new CrowdTree(
      positions,
      triangles,
      triangleBoxes(positions, triangles),
      hubs,
      identity(hubs.length),
    );
    this.hubs = sharedBy(this.crowd.branches, hubs);
    const directions = new Float64Array(6 * hubs.length);
    hubs.forEach((hub, t) => {
      if (hub !== NO_HUB) directions.set(directionBoxes(positions, triangles, hub, [t]), 6 * t);
    });
    this.directions = withBoxes(this.crowd.branches, directions);
  }

  /** Leaves out only triangles that surely meet the given one nowhere but at a corner of both. */
  search(positions: Float64Array, corners: Int32Array, visit: (triangle: number) => void): void {
    const { items, start, end, child, boxes, nodeBoxes } = this.crowd.branches;
    const upright = triangleBoxes(positions, corners);
    const turned = new Float64Array(ORIENTED_BOX);
    fitOrientedBox(turned, 0, positions, corners, identity(1), 0, 1);
    const leaving = Array.from(corners, (vertex) => directionBoxes(positions, corners, vertex, [0]));
    const cornerAt = (hub: number) =>
      corners.findIndex((v) => [0, 1, 2].every((k) => positions[3 * v + k] === this.positions[3 * hub + k]));
    const descend = (node: number): void => {
      if (!boxesOverlap(nodeBoxes, node, upright, 0)) return;
      const shared = this.hubs[node] < 0 ? -1 : cornerAt(this.hubs[node]);
      if (shared >= 0 && !boxesOverlap(this.directions.nodeBoxes, node, leaving[shared], 0)) return;
      if (orientedBoxesApart(this.crowd.boxesWith(node), node, turned, 0)) return;
      if (child[node]) {
        descend(child[node]);
        descend(child[node] + 1);
      } else
        for (let i = start[node]; i < end[node]; i++)
          if (boxesOverlap(boxes, items[i], upright, 0)) visit(items[i]);
    };
    descend(0);
  }
}
