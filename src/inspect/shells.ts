import { groupsOf, indicesWhere } from '../mesh/lists.ts';
import { ClosedShells } from './closed-shells.ts';
import { depthsOf } from './nesting.ts';
import type { Survey } from './survey.ts';

/**
 * The closed components that face the wrong way. A shell inside an odd number of others is the wall of a cavity,
 * and should face inward. A separate object is never another's cavity, and a separate group only if it faces inward.
 */
export function findInvertedShells(surveyed: Survey): Int32Array {
  const { components, measures, open, parts, objectOf } = surveyed;
  const { volumes } = measures;
  const shells = indicesWhere(components.count, (shell) => !open[shell] && volumes[shell] !== 0);
  if (shells.length < 2) return shells.filter((shell) => volumes[shell] < 0);

  const closed = new ClosedShells(surveyed);
  const wrongAmong = (peers: number[]) => {
    const depths = depthsOf(closed, peers);
    return peers.filter((shell, i) => volumes[shell] < 0 !== (depths[i] % 2 === 1));
  };
  const inverted = groupsOf(shells, (shell) => objectOf(closed.facesOf(shell)[0])).flatMap((object) => {
    const wrong = wrongAmong(object);
    const groups = wrong.length ? groupsOf(object, (shell) => parts?.ofFace[closed.facesOf(shell)[0]]) : [];
    if (groups.length < 2) return wrong;
    const wrongInGroup = new Set(groups.flatMap(wrongAmong));
    return wrong.filter((shell) => wrongInGroup.has(shell));
  });
  return Int32Array.from(inverted).sort();
}
