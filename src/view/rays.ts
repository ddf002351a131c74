import { DoubleSide, type Intersection, Ray, type Vector3, type Vector4 } from 'three';
import { MeshBVH } from 'three-mesh-bvh';
import { addedCorners, type Difference, numberNow } from './amendment.ts';
import { buildTree, geometryOf, type Tree, type Triangles } from './bvh.ts';
import { baseOf, type Drawing } from './drawing.ts';

/** Up to here, building the tree is quicker than starting a worker. */
const BUILT_IN_PLACE = 6000;

export interface Hit {
  triangle: number;
  distance: number;
  point: Vector3;
}

/** Builds the trees of large meshes away from the page. */
export interface TreeHelper {
  start(mesh: Triangles): { tree: Promise<Tree>; stop(): void };
  failed(): void;
}

const opened = (tree: Tree, mesh: Triangles) => MeshBVH.deserialize(tree, geometryOf(mesh), { setIndex: false });

/** Casts rays at the visible part of the mesh. Until its tree is built, nothing is hit. */
export class Rays {
  /** Set while only some triangles are drawn. */
  isShown?: (triangle: number) => boolean;
  private tree?: MeshBVH;
  private base?: Float32Array;
  private difference?: Difference;
  private addedTree?: MeshBVH;
  private building?: { stop(): void };
  private markReady = () => {};
  ready = Promise.resolve();

  constructor(
    private readonly clipPlane: Vector4,
    private readonly helper: TreeHelper,
  ) {}

  /** An amended mesh keeps the tree of its base, and its added triangles get one of their own. */
  setMesh(drawing: Drawing): void {
    const { positions, triangles } = baseOf(drawing);
    if (positions !== this.base || !(this.tree || this.building)) this.index({ positions, triangles });
    this.base = positions;
    this.difference = drawing.amended?.amendment.triangles;
    const corners = this.difference && addedCorners(this.difference, drawing.triangles, 3);
    const added = corners?.length ? { positions: drawing.positions, triangles: corners } : undefined;
    this.addedTree = added && opened(buildTree(added), added);
  }

  private index(mesh: Triangles): void {
    this.dispose();
    const adopt = (tree: Tree) => {
      this.tree = opened(tree, mesh);
    };
    if (mesh.triangles.length / 3 <= BUILT_IN_PLACE) {
      adopt(buildTree(mesh));
      return;
    }
    this.ready = new Promise((resolve) => {
      this.markReady = resolve;
    });
    const building = this.helper.start(mesh);
    this.building = building;
    const finish = (tree?: Tree) => {
      if (this.building !== building) return;
      this.dispose();
      if (tree) adopt(tree);
      else this.helper.failed();
    };
    building.tree.then(finish, () => finish());
  }

  get canPick(): boolean {
    return Boolean(this.tree);
  }

  isClipped({ x, y, z }: Vector3): boolean {
    const plane = this.clipPlane;
    return plane.x * x + plane.y * y + plane.z * z + plane.w > 0;
  }

  cast(origin: Vector3, direction: Vector3, near = 0, far = Infinity): Hit | undefined {
    if (!this.tree || far <= near) return undefined;
    const ray = new Ray(origin, direction);
    const firstIn = (tree: MeshBVH, triangleOf: (index: number) => number, limit: number) => {
      const asHit = ({ faceIndex, distance, point }: Intersection) => ({
        triangle: triangleOf(faceIndex ?? 0),
        distance,
        point,
      });
      const counts = ({ triangle, point }: Hit) =>
        triangle >= 0 && !this.isClipped(point) && (this.isShown?.(triangle) ?? true);
      const first = tree.raycastFirst(ray, DoubleSide, near, limit);
      if (!first) return undefined;
      if (counts(asHit(first))) return asHit(first);
      return tree
        .raycast(ray, DoubleSide, near, limit)
        .map(asHit)
        .filter(counts)
        .sort((a, b) => a.distance - b.distance)
        .at(0);
    };
    const { difference, addedTree } = this;
    if (!difference) return firstIn(this.tree, (index) => index, far);
    const kept = firstIn(this.tree, (index) => numberNow(difference, index), far);
    return (addedTree && firstIn(addedTree, (index) => difference.added[index], kept?.distance ?? far)) ?? kept;
  }

  dispose(): void {
    this.building?.stop();
    this.building = undefined;
    this.tree = undefined;
    this.markReady();
  }
}
