// Finds the pairs of triangles that are worth an exact test.
import { type BoxedBranches, BoxTree, boxArea, boxesOverlap, emptyBoxes, withBoxes } from '../mesh/box-tree.ts';
import { groupsOf, identity } from '../mesh/lists.ts';
import { ORIENTED_BOX, orientedArea, orientedBoxesApart, setUprightBox } from '../mesh/oriented-boxes.ts';
import { CrowdTree, findCrowded, findHubs, NO_HUB } from './crowd.ts';
import { directionBoxes, findBooks, pageBoxes } from './fan-boxes.ts';

type Visit = (x: number, y: number) => void;

interface SearchOptions {
  progress?(share: number): void;
  /** Two triangles of which this is true are of no more interest as a pair. Once true of one, it must stay so. */
  isSettled?(triangle: number): boolean;
}

const MIXED = -1;

/** For each node, the label that all its items have, or MIXED. */
export function sharedBy({ child, start, end, items }: BoxedBranches, labels: Int32Array): Int32Array {
  const shared = new Int32Array(child.length);
  for (let node = shared.length - 1; node >= 0; node--) {
    const first = child[node];
    let label = first ? shared[first] : labels[items[start[node]]];
    if (first && shared[first + 1] !== label) label = MIXED;
    for (let i = start[node]; !first && i < end[node]; i++) if (labels[items[i]] !== label) label = MIXED;
    shared[node] = label;
  }
  return shared;
}

/** Returns a function that tells whether all of a node's items are settled. It never looks at a settled one again. */
function settledNodes({ child, start, end, items }: BoxedBranches, isSettled: (item: number) => boolean) {
  const passed = new Int32Array(child.length);
  return (node: number): boolean => {
    for (; start[node] + passed[node] < end[node]; passed[node]++)
      if (!isSettled(items[start[node] + passed[node]])) return false;
    return true;
  };
}

/** What is known of a pair of nodes besides their upright boxes. */
interface Insight {
  rulesOut(a: number, b: number): boolean;
  firstIsLarger(a: number, b: number): boolean;
}

/** Visits each pair of items, one from each tree, whose boxes overlap and whose faces differ. The trees may be one. */
function visitOverlaps(
  first: BoxedBranches,
  second: BoxedBranches,
  faceOf: Int32Array,
  visit: Visit,
  {
    insight,
    reached,
    isSettled,
  }: Pick<SearchOptions, 'isSettled'> & { insight?: Insight; reached?: (items: number) => void },
): void {
  const { child: childA, start: startA, end: endA, items: itemsA, boxes: boxesA, nodeBoxes: nodesA } = first;
  const { child: childB, start: startB, end: endB, items: itemsB, boxes: boxesB, nodeBoxes: nodesB } = second;
  const faceA = sharedBy(first, faceOf);
  const faceB = first === second ? faceA : sharedBy(second, faceOf);
  const settledA = isSettled && settledNodes(first, isSettled);
  const settledB = first === second ? settledA : isSettled && settledNodes(second, isSettled);

  function compareLeaves(a: number, b: number, same: boolean): void {
    for (let i = startA[a]; i < endA[a]; i++) {
      const x = itemsA[i];
      if (!same && !boxesOverlap(boxesA, x, nodesB, b)) continue;
      for (let j = same ? i + 1 : startB[b]; j < endB[b]; j++) {
        const y = itemsB[j];
        if (boxesOverlap(boxesA, x, boxesB, y) && faceOf[x] !== faceOf[y] && !(isSettled?.(x) && isSettled(y)))
          visit(x, y);
      }
    }
  }

  function compare(a: number, b: number): void {
    if (!boxesOverlap(nodesA, a, nodesB, b) || (faceA[a] !== MIXED && faceA[a] === faceB[b])) return;
    if ((settledA?.(a) && settledB?.(b)) || insight?.rulesOut(a, b)) return;
    if (!childA[a] && !childB[b]) compareLeaves(a, b, false);
    else if (
      !childB[b] ||
      (childA[a] && (insight ? insight.firstIsLarger(a, b) : endA[a] - startA[a] > endB[b] - startB[b]))
    ) {
      compare(childA[a], b);
      compare(childA[a] + 1, b);
    } else {
      compare(a, childB[b]);
      compare(a, childB[b] + 1);
    }
  }

  let reported = 0;
  function within(node: number): void {
    if (faceA[node] !== MIXED || insight?.rulesOut(node, node)) return;
    if (childA[node]) {
      within(childA[node]);
      within(childA[node] + 1);
      compare(childA[node], childA[node] + 1);
    } else compareLeaves(node, node, true);
    if (endA[node] - reported < 20_000) return;
    reported = endA[node];
    reached?.(reported);
  }

  if (first === second) within(0);
  else compare(0, 0);
}

function withinCrowd(crowd: CrowdTree, hubs: Int32Array): Insight {
  const hubOf = sharedBy(crowd.branches, hubs);
  return {
    rulesOut: (a, b) => (hubOf[a] >= 0 && hubOf[a] === hubOf[b]) || (a !== b && crowd.apart(a, b)),
    firstIsLarger: (a, b) => crowd.isLarger(a, b),
  };
}

function crowdAgainst(crowd: CrowdTree, { nodeBoxes }: BoxedBranches): Insight {
  const upright = new Float64Array(ORIENTED_BOX);
  return {
    rulesOut(a, b) {
      setUprightBox(upright, nodeBoxes, b);
      return orientedBoxesApart(crowd.boxesWith(a), a, upright, 0);
    },
    firstIsLarger: (a, b) => orientedArea(crowd.boxesWith(a), a) > boxArea(nodeBoxes, b),
  };
}

/** The same tree, in which the given items have empty boxes and so meet nothing. */
function without(tree: BoxedBranches, items: Int32Array): BoxedBranches {
  const [boxes, empty] = [tree.boxes.slice(), emptyBoxes(1)];
  for (const item of items) boxes.set(empty, 6 * item);
  return withBoxes(tree, boxes);
}

/** The triangles of a fan are told apart by their directions from its hub, and those on one edge by their normals. */
function visitFan(
  positions: Float64Array,
  triangles: Int32Array,
  faceOf: Int32Array,
  hub: number,
  fan: number[],
  visit: Visit,
  isSettled: SearchOptions['isSettled'],
): void {
  /** Searches some triangles by other boxes than their own. Those with the same label are not paired. */
  function visitAmong(members: number[], boxes: Float64Array, labels = identity(members.length)): void {
    const among = new BoxTree(boxes);
    const acrossFaces: Visit = (i, j) => {
      if (faceOf[members[i]] !== faceOf[members[j]]) visit(members[i], members[j]);
    };
    visitOverlaps(among, among, labels, acrossFaces, { isSettled: isSettled && ((i) => isSettled(members[i])) });
  }
  const labels = Int32Array.from(fan, (t) => faceOf[t]);
  for (const [book, { end, places }] of findBooks(triangles, hub, fan).entries()) {
    const pages = places.map((i) => fan[i]);
    visitAmong(pages, pageBoxes(positions, triangles, hub, end, pages));
    for (const i of places) labels[i] = MIXED - 1 - book;
  }
  visitAmong(fan, directionBoxes(positions, triangles, hub, fan), labels);
}

/**
 * Visits, once each, the pairs of the tree's triangles that may meet anywhere but at a shared vertex or edge.
 * Triangles of one face are not paired.
 */
export function visitNearPairs(
  tree: BoxTree,
  positions: Float64Array,
  triangles: Int32Array,
  faceOf: Int32Array,
  visit: Visit,
  { progress, isSettled }: SearchOptions = {},
): void {
  const hubs = findHubs(positions, triangles);
  const crowded = findCrowded(tree, positions, triangles, hubs);
  const plainShare = 1 - crowded.length / faceOf.length;
  const plain = crowded.length ? without(tree, crowded) : tree;
  visitOverlaps(plain, plain, faceOf, visit, {
    isSettled,
    reached: (items) => progress?.((plainShare * items) / faceOf.length),
  });
  if (!crowded.length) return;

  // Copies of a face are in one fan. Once they are settled, the fans need not be compared.
  for (const fan of groupsOf(
    crowded.filter((t) => hubs[t] !== NO_HUB),
    (t) => hubs[t],
  ))
    visitFan(positions, triangles, faceOf, hubs[fan[0]], fan, visit, isSettled);
  const crowd = new CrowdTree(positions, triangles, tree.boxes, hubs, crowded);
  visitOverlaps(crowd.branches, plain, faceOf, visit, { insight: crowdAgainst(crowd, plain), isSettled });
  const acrossFans: Visit = (x, y) => {
    if (hubs[x] === NO_HUB || hubs[x] !== hubs[y]) visit(x, y);
  };
  visitOverlaps(crowd.branches, crowd.branches, faceOf, acrossFans, {
    insight: withinCrowd(crowd, hubs),
    isSettled,
    reached: (items) => progress?.(plainShare + items / faceOf.length),
  });
}
