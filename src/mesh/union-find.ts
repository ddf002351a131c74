import { identity } from './lists.ts';

/** Disjoint sets of 0 … size − 1. A set is named by its lowest member. */
export class UnionFind {
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = identity(size);
  }

  find(member: number): number {
    const { parent } = this;
    let at = member;
    while (parent[at] !== at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  isFirst(member: number): boolean {
    return this.parent[member] === member;
  }

  join(a: number, b: number): void {
    const rootA = this.find(a);
    const rootB = this.find(b);
    if (rootA < rootB) this.parent[rootB] = rootA;
    else this.parent[rootA] = rootB;
  }

  /** Numbers the sets in order of their lowest members. */
  number(): { setOf: Int32Array; count: number } {
    const { parent } = this;
    const setOf = new Int32Array(parent.length);
    let count = 0;
    for (let i = 0; i < parent.length; i++) setOf[i] = parent[i] === i ? count++ : setOf[parent[i]];
    return { setOf, count };
  }
}
