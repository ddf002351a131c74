// Small-scale geometry. Loops over a whole mesh use plain numbers instead, to allocate nothing.
import type { Point } from './mesh.ts';

export const add = (a: Point, b: Point): Point => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: Point, by: number): Point => [a[0] * by, a[1] * by, a[2] * by];
export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const cross = (a: Point, b: Point): Point => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
export const length = (a: Point): number => Math.hypot(a[0], a[1], a[2]);
export const distance = (a: Point, b: Point): number => length(subtract(a, b));
export const normalize = (a: Point): Point => scale(a, 1 / (length(a) || 1));
export const mix = (a: Point, b: Point, share: number): Point => add(a, scale(subtract(b, a), share));
export const mean = (points: readonly Point[]): Point =>
  scale(points.reduce(add, [0, 0, 0]), 1 / (points.length || 1));

/** Perpendicular to the polygon, and twice its area long. */
export function areaNormal(polygon: readonly Point[]): Point {
  let sum: Point = [0, 0, 0];
  for (let i = 2; i < polygon.length; i++) {
    sum = add(sum, cross(subtract(polygon[i - 1], polygon[0]), subtract(polygon[i], polygon[0])));
  }
  return sum;
}

/** The axis that a direction lies closest to. */
export function mainAxis(direction: Point): number {
  const [x, y, z] = direction.map(Math.abs);
  return z >= x && z >= y ? 2 : y >= x ? 1 : 0;
}

/** The dot product of two steps from one point. The arguments are offsets into the positions. */
export const dotFrom = (p: Float64Array, origin: number, a: number, b: number): number =>
  (p[a] - p[origin]) * (p[b] - p[origin]) +
  (p[a + 1] - p[origin + 1]) * (p[b + 1] - p[origin + 1]) +
  (p[a + 2] - p[origin + 2]) * (p[b + 2] - p[origin + 2]);
