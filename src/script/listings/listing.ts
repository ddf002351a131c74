export const FIELD_LISTINGS = {
  face: 'Around a face',
  vertex: 'Around a vertex',
  ring: 'One-ring',
  'naive-ring': 'One-ring, naive',
  'edge-faces': 'An edge’s faces',
};

/** The five loops, in one structure's own fields. */
export type FieldListings = Record<keyof typeof FIELD_LISTINGS, string>;

/** Joins the parts of a listing, leaving out the empty ones. */
export const lines = (...parts: (string | false)[]): string => `${parts.filter(Boolean).join('\n').trim()}\n`;
