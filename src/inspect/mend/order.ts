import type { Mend } from './mend.ts';

/** The steps of Mend all. Winding comes again at the end, because only a closed surface has an outside. */
export const MEND_ALL: Mend['kind'][] = [
  'weld',
  'duplicates',
  'collapsed',
  'split',
  'fins',
  'isolated',
  'orient',
  'fill',
  'orient',
];
