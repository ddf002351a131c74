/** A binary tree over numbered items. Node 0 is the root, and children come after their parent. */
export interface Branches {
  /** The items, ordered so that each node's are together: from `start[node]` up to `end[node]`. */
  items: Int32Array;
  start: Int32Array;
  end: Int32Array;
  /** For each node its first child, with the second after it; 0 for a leaf. */
  child: Int32Array;
}

/** Parts each run of more than `leafSize` items where `middleOf` says. That may reorder the run first. */
export function branch(
  items: Int32Array,
  leafSize: number,
  middleOf: (from: number, to: number) => number,
): Branches {
  const [start, end, child] = [0, 1, 2].map(() => new Int32Array(2 * items.length + 1));
  end[0] = items.length;
  let nodes = 1;
  for (let node = 0; node < nodes; node++) {
    const from = start[node];
    const to = end[node];
    if (to - from <= leafSize) continue;
    const middle = middleOf(from, to);
    child[node] = nodes;
    start[nodes] = from;
    end[nodes++] = middle;
    start[nodes] = middle;
    end[nodes++] = to;
  }
  return { items, start, end, child: child.subarray(0, nodes) };
}
