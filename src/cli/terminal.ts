export const USAGE = `Usage:
  meshwalk [FILE] [--port N] [--no-open]
      Open the viewer, with FILE loaded.
  meshwalk check FILE... [--json] [--weld MODE] [--intersections] [--fail-on KEY,...]
      Report each mesh's topology and defects. MODE is auto, off, exact or a distance.
      Exits with 0 if sound, 1 if a --fail-on count is above zero, 2 if a file cannot be read.
  meshwalk memory FILE [--json]
      List the bytes that each data structure needs for the mesh.`;

export class WrongCall extends Error {}

/** Names come from files, and must not reach the terminal as control codes. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, '?');

export const printLines = (lines: string[]): void => console.log(lines.map(printable).join('\n'));
