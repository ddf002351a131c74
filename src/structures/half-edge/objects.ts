// Each object knows its id, because the contract speaks in numbers.
export interface HalfEdge {
  id: number;
  pair: HalfEdge;
  next: HalfEdge;
  prev: HalfEdge;
  head: Vertex;
  face: Face | undefined;
}
export interface Vertex {
  id: number;
  x: number;
  y: number;
  z: number;
  halfEdge: HalfEdge | undefined;
}
export interface Face {
  id: number;
  halfEdge: HalfEdge;
}
export interface Objects {
  halfEdge: HalfEdge[];
  vertex: Vertex[];
  face: Face[];
}
export type TableName = keyof Objects;

export const newVertex = (id: number, x: number, y: number, z: number): Vertex => ({
  id,
  x,
  y,
  z,
  halfEdge: undefined,
});
export const newFace = (id: number) => ({ id, halfEdge: undefined }) as unknown as Face;
export const newHalfEdge = (id: number) =>
  ({
    id,
    pair: undefined,
    next: undefined,
    prev: undefined,
    head: undefined,
    face: undefined,
  }) as unknown as HalfEdge;
