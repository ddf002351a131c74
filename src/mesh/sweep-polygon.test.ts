import { expect, test } from 'vitest';
import { seededRandom } from './random.ts';
import { sweepPolygon } from './sweep-polygon.ts';
import { triangulatePolygon } from './triangulate-polygon.ts';

const range = (length) => Array.from({ length }, (_, i) => i);
const turnIn = (points) => (a, b, c) =>
  (points[b][0] - points[a][0]) * (points[c][1] - points[a][1]) -
  (points[b][1] - points[a][1]) * (points[c][0] - points[a][0]);

// Whole coordinates make the areas exact, and many corners level or in line.
const SHAPES = {
  star: (size, random) =>
    range(size).map((i) => {
      const radius = 1e5 + 9e5 * random();
      return [Math.cos, Math.sin].map((wave) => Math.round(radius * wave((2 * Math.PI * i) / size)));
    }),
  comb: (size, random) =>
    [-1, 1].flatMap((side) =>
      range(size).map((i) => [side < 0 ? i : size - 1 - i, side * Math.ceil(3 * random())]),
    ),
  'comb on its side': (size, random) => SHAPES.comb(size, random).map(([x, y]) => [-y, x]),
};

/** Triangles that overlapped, or lay outside, would cover more than the shoelace formula's area. */
function expectTiling(points, triangles) {
  const turn = turnIn(points);
  const area = range(points.length - 2).reduce((sum, i) => sum + turn(0, i + 1, i + 2), 0);
  expect(triangles).toHaveLength(3 * (points.length - 2));
  expect(
    range(points.length - 2).reduce((sum, t) => sum + Math.abs(turn(...triangles.slice(3 * t, 3 * t + 3))), 0),
  ).toBe(area);
}

test.each(Object.keys(SHAPES))('a %s is tiled exactly', (shape) => {
  for (const seed of range(150)) {
    const points = SHAPES[shape](4 + seed, seededRandom(seed + 1));
    expectTiling(points, sweepPolygon(points.flat(), turnIn(points)));
  }
  const large = SHAPES[shape](3000, seededRandom(1));
  expectTiling(
    large,
    triangulatePolygon(Float64Array.from(large.flatMap((point) => [...point, 0])), range(large.length)),
  );
});

// Each touches itself without crossing, so it still has an exact tiling.
const TOUCHING = {
  'a slit to a hole': (star) => {
    const hole = star.map(([x, y]) => [Math.round(x / 20), -Math.round(y / 20)]);
    return [...star, star[0], ...hole, hole[0]];
  },
  'repeated points': (star) => [...star.flatMap((point, i) => (i % 7 ? [point] : [point, point])), star[0]],
  'spikes of no width': (star) =>
    star.flatMap(([x, y], i) =>
      i % 7
        ? [[x, y]]
        : [
            [x, y],
            [2 * x, 2 * y],
            [x, y],
          ],
    ),
  'lobes that meet in a point': (star) => star.map((point, i) => (i % 500 ? point : [0, 0])),
};

test.each(Object.keys(TOUCHING))('a large polygon with %s is tiled exactly', (shape) => {
  for (const seed of [1, 2, 3]) {
    const points = TOUCHING[shape](SHAPES.star(3000, seededRandom(seed)));
    expectTiling(
      points,
      triangulatePolygon(Float64Array.from(points.flatMap((point) => [...point, 0])), range(points.length)),
    );
  }
});

test('a large disc with one small crossing keeps its area', () => {
  const points = SHAPES.star(25_000, () => 1);
  [points[10], points[14]] = [points[14], points[10]];
  const triangles = triangulatePolygon(Float64Array.from(points.flatMap((point) => [...point, 0])), range(25_000));
  const twiceArea = range(24_998).reduce(
    (sum, t) => sum + Math.abs(turnIn(points)(...triangles.slice(3 * t, 3 * t + 3))),
    0,
  );
  expect(twiceArea / 2e12).toBeCloseTo(Math.PI, 4);
});

test('a large tangle still gives n − 2 triangles', () => {
  const random = seededRandom(2);
  expect(triangulatePolygon(new Float64Array(3 * 1200).map(random), range(1200))).toHaveLength(3 * 1198);
});
