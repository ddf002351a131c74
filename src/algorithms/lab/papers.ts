// The times that the papers print. Only their ratios are shown.
import type { Case } from './trial.ts';

type Times = Record<string, (number | undefined)[]>;

const SIEGER_TESTS = ['circulator', 'barycenter', 'normals', 'smoothing', 'subdivision', 'collapse'];

/** Sieger and Botsch's Tables 2 and 3, in milliseconds. */
const SIEGER: Record<string, Times> = {
  triangles: {
    'surface-mesh': [1673.34, 1412.28, 4181.92, 1757.07, 294.24, 1547.53],
    'vertex-faces': [3479.57, 15039.9, 11406.4, 23228.9],
    'half-edge-linked': [5329.89, 7298.91, 6642.29, 4976.79, 506.158, 1582.94],
    'half-edge-prev': [2358.51, 3879.86, 5064.38, 2467.66, 312.607],
  },
  dual: {
    'surface-mesh': [388.47, 655.341, 690.949, 392.901, undefined, 71.888],
    'vertex-faces': [650.47, 4632.11, 2234.09, 5554.18],
    'half-edge-linked': [804.118, 1381.48, 1403.99, 1070.94, undefined, 74.376],
    'half-edge-prev': [460.168, 718.312, 1057.46, 636.868],
  },
};

const KALLMANN_POINTS = ['32000', '48000', '64000'];

/** Kallmann and Thalmann's Table 3, in seconds. */
const KALLMANN: Times = {
  'quad-edge': [27.6, 51.2, 79.6],
  'directed-edge-small': [29.2, 56.3, 93.7],
  'star-vertex': [34.7, 66.0, 109.8],
  'star-vertex-compact': [42.3, 81.7, 134.5],
};

/** To the first structure of the paper's table, which is the experiment's baseline too. */
export function paperRatio({ structure, test, input }: Case): number | undefined {
  const [times, column] =
    test === 'delaunay' ? [KALLMANN, KALLMANN_POINTS.indexOf(input)] : [SIEGER[input], SIEGER_TESTS.indexOf(test)];
  const [own, baseline] = [times[structure]?.[column], Object.values(times)[0][column]];
  return own && baseline ? own / baseline : undefined;
}
