// A travel is a vertex and a place in its list, packed into one number.

export const MOST_VERTICES = 2 ** 26;
export const starTravel = (v: number, r: number): number => r * MOST_VERTICES + v;
export const vertexOf = (t: number): number => t % MOST_VERTICES;
export const placeOf = (t: number): number => Math.floor(t / MOST_VERTICES);
