import { pointOf } from '../../mesh/mesh.ts';
import { OUTER } from '../../structures/contract.ts';
import { type Arrow, joinMarks, type Marks } from '../../view/marks.ts';
import { type Colour, fanColour } from '../../view/palette.ts';
import { heldElements, type RingFan, ringOf } from '../ask.ts';
import type { Atlas, Element } from '../atlas.ts';
import type { Pointer, Selection, Walk } from '../store.ts';
import { currentTravel, OPERATOR_INFO } from '../walk.ts';
import { facePatch, MOST_MARKED, outlineOfElement, travelArrow } from './shapes.ts';
import { vertexLabel } from './textbook.ts';

const TRAIL_LENGTH = 14;

/** A spoke that triangulation added has the same polygon on both sides. */
function isAdded(atlas: Atlas, { faces, closed }: RingFan, spoke: number): boolean {
  const [before, after] = [closed ? faces.at(spoke - 1) : faces[spoke - 1], faces[spoke]];
  return before !== undefined && after !== undefined && atlas.sourceFace(before) === atlas.sourceFace(after);
}

function ringMarks(atlas: Atlas, source: number): Partial<Marks> {
  const fans = (ringOf(atlas, source).result ?? []).slice(0, MOST_MARKED);
  const [centre] = atlas.heldVertices(source);
  const at = pointOf(atlas.held, centre);
  const faces = fans.flatMap((fan, i) =>
    fan.faces.slice(0, MOST_MARKED).map((face) => ({ face, colour: fanColour(i) })),
  );
  const neighbours = fans
    .flatMap((fan, i) =>
      fan.neighbours
        .slice(0, MOST_MARKED)
        .map((v, spoke) => ({ v, fill: fanColour(i), added: isAdded(atlas, fan, spoke) })),
    )
    .slice(0, MOST_MARKED);
  const spokes = (added: boolean) =>
    neighbours.filter((each) => each.added === added).flatMap(({ v }) => [at, pointOf(atlas.held, v)]);
  return {
    patches: faces
      .filter(({ face }) => face !== OUTER)
      .slice(0, MOST_MARKED)
      .map(({ face, colour }) => facePatch(atlas, face, colour)),
    strokes: [
      { colour: 'spoke', width: 3, points: spokes(false) },
      { colour: 'spoke', width: 3, dash: 9, points: spokes(true) },
      { colour: 'selected', width: 11, points: [at, at] },
    ],
    labels: [
      vertexLabel(atlas, centre, { fill: 'selected', always: true }),
      ...neighbours.slice(0, 60).map(({ v, fill }) => vertexLabel(atlas, v, { fill })),
    ],
  };
}

export function selectionMarks(atlas: Atlas, selection: Selection): Partial<Marks> {
  if (selection.kind === 'vertex') return ringMarks(atlas, selection.vertex);
  const elements = heldElements(atlas, selection).slice(0, MOST_MARKED);
  if (selection.kind === 'face') return { patches: elements.map(({ id }) => facePatch(atlas, id, 'fan0')) };
  if (selection.kind === 'travel') return {};
  return {
    strokes: [
      { colour: 'selected', width: 12, points: elements.flatMap((edge) => outlineOfElement(atlas, edge).points) },
    ],
  };
}

/** Each earlier travel in the colour of the operator that reached it, fading with age. */
export function trailMarks(atlas: Atlas, { start, steps }: Walk): Partial<Marks> {
  const visited = [{ travel: start, operator: undefined }, ...steps].slice(-TRAIL_LENGTH - 1, -1);
  return {
    arrows: visited.map(({ travel, operator }, i) =>
      travelArrow(atlas, travel, {
        colour: operator ?? 'ink',
        width: 3.6,
        opacity: 0.8 - (0.55 * (visited.length - i)) / TRAIL_LENGTH,
      }),
    ),
  };
}

export function currentArrow(atlas: Atlas, walk: Walk): Arrow {
  const operator = walk.steps.at(-1)?.operator;
  const label = operator ? OPERATOR_INFO[operator].label : 't';
  return travelArrow(atlas, currentTravel(walk), { colour: operator ?? 'ink', width: 6, always: true, label });
}

/** Points an element out, with a caption if it is given one. */
export function pointerMarks(atlas: Atlas, element: Element, colour: Colour, label?: string): Marks {
  const style = { colour, width: 4.4, always: true, label };
  if (element.kind === 'travel') return joinMarks({ arrows: [travelArrow(atlas, element.id, style)] });
  const { points } = outlineOfElement(atlas, element);
  return joinMarks({ halos: [{ points, colour, label }] });
}

/** Results: faces filled, vertices dotted and badged, and edges and travels drawn over. */
export function litMarks(atlas: Atlas, pointers: Pointer[]): Marks {
  const of = (...kinds: Element['kind'][]) => pointers.filter(({ element }) => kinds.includes(element.kind));
  const dots = of('vertex').map(({ element }) => pointOf(atlas.held, element.id));
  return joinMarks({
    patches: of('face').map(({ element, colour }) => facePatch(atlas, element.id, colour)),
    strokes: dots.length
      ? [{ colour: 'selected', width: 11, points: dots.flatMap((point) => [point, point]) }]
      : [],
    labels: of('vertex').map(({ element, colour }) => vertexLabel(atlas, element.id, { fill: colour })),
    arrows: of('edge', 'travel').map(({ element }) =>
      travelArrow(atlas, element.id, { colour: 'spoke', width: 3 }),
    ),
  });
}
