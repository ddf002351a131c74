import type { Structure } from '../../structures/contract.ts';
import { halfEdgeListings, quadEdgeListings, starVertexListings, wingedEdgeListings } from './edge-based.ts';
import { faceListListings } from './face-lists.ts';
import { FIELD_LISTINGS, type FieldListings } from './listing.ts';
import { TRAVEL_LISTINGS } from './travels.ts';
import { directedEdgeListings, triangleNeighborListings } from './triangle-based.ts';

export interface Listing {
  id: string;
  name: string;
  code: string;
  ownFields: boolean;
}

const BY_FAMILY: Record<string, (structure: Structure) => FieldListings> = {
  'Face lists': faceListListings,
  'Triangle-neighbor': triangleNeighborListings,
  'Winged-edge': wingedEdgeListings,
  'Half-edge': halfEdgeListings,
  'Quad-edge': quadEdgeListings,
  'Directed-edge': directedEdgeListings,
  'Star-vertex': starVertexListings,
};

export function listingsFor(structure: Structure): Listing[] {
  const own = Object.entries(BY_FAMILY[structure.family]?.(structure) ?? {});
  return [
    ...own.map(([id, code]) => ({ id, code, name: FIELD_LISTINGS[id as keyof FieldListings], ownFields: true })),
    ...Object.entries(TRAVEL_LISTINGS).map(([id, listing]) => ({ id, ...listing, ownFields: false })),
  ];
}
