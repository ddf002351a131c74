// Nearly all of an OBJ file is runs of lines like "v 1.5 -2 0.25" and "f 1/1 2/2 3/3". These loops take such a run with
// no call for each byte. Each stops at the end of the last line that holds nothing unusual, and leaves the rest, and
// every error, to the scanner. A line that starts before `end`, the file's last line feed, cannot run off the file.
import { POWERS_OF_TEN } from './decimal.ts';
import { LIMITS } from './limits.ts';
import type { Scanner } from './scanner.ts';
import type { Soup } from './soup.ts';

const LF = 10;
const CR = 13;
const SPACE = 32;
const MINUS = 45;
const DOT = 46;
const SLASH = 47;
const ZERO = 48;
const NINE = 57;
const LETTER_F = 102;
const LETTER_V = 118;
/** Short runs let the engine swap in its compiled code soon. */
const RUN_LINES = 64;
const MOST_CORNERS = 16;

/** Returns whether it took any line. */
export function readPlainFaces(text: Scanner, soup: Soup, end: number): boolean {
  const { bytes, line: firstLine } = text;
  if (bytes[text.at] !== LETTER_F || soup.faceCount + RUN_LINES > LIMITS.faces) return false;
  const corners = soup.corners.reserve(RUN_LINES * MOST_CORNERS);
  const starts = soup.faceStarts.reserve(RUN_LINES);
  const lines = soup.faceLines.reserve(RUN_LINES);
  let length = soup.corners.length;
  let faces = soup.faceCount;
  let line = firstLine;
  for (let at = text.at; line < firstLine + RUN_LINES && at < end && bytes[at] === LETTER_F; line++) {
    const start = length;
    let byte = bytes[++at];
    while (byte === SPACE && length < start + MOST_CORNERS) {
      const first = ++at;
      let index = 0;
      for (byte = bytes[at]; byte >= ZERO && byte <= NINE; byte = bytes[++at])
        index = (Math.imul(10, index) + byte - ZERO) | 0;
      if (at - first > 9) byte = 0;
      if (at > first) corners[length++] = index - 1;
      if (byte === SLASH && at > first) while (byte >= SLASH && byte <= NINE) byte = bytes[++at];
    }
    if (length - start < 3 || (byte !== LF && byte !== CR)) break;
    soup.corners.length = length;
    lines[faces] = line;
    starts[++faces] = length;
    text.at = at;
    text.line = line;
    at += byte === CR && bytes[at + 1] === LF ? 2 : 1;
  }
  soup.faceLines.length = faces;
  soup.faceStarts.length = faces + 1;
  return line > firstLine;
}

/** Up to 15 digits and a power of ten are both exact, so one division rounds correctly. */
export function readPlainVertices(text: Scanner, soup: Soup, end: number): boolean {
  const { bytes, line: firstLine } = text;
  if (bytes[text.at] !== LETTER_V || bytes[text.at + 1] !== SPACE) return false;
  const points = soup.points.reserve(3 * RUN_LINES);
  let length = soup.points.length;
  let line = firstLine;
  for (let at = text.at; line < firstLine + RUN_LINES && at < end && bytes[at] === LETTER_V; line++) {
    const full = length + 3;
    let byte = bytes[++at];
    while (byte === SPACE && length < full) {
      while (byte === SPACE) byte = bytes[++at];
      const negative = byte === MINUS;
      if (negative) byte = bytes[++at];
      const first = at;
      // Two integers fill faster than one float.
      let whole = 0;
      let part = 0;
      for (; byte >= ZERO && byte <= NINE; byte = bytes[++at]) whole = (Math.imul(10, whole) + byte - ZERO) | 0;
      const point = at;
      if (byte === DOT)
        for (byte = bytes[++at]; byte >= ZERO && byte <= NINE; byte = bytes[++at])
          part = (Math.imul(10, part) + byte - ZERO) | 0;
      if (point === first || point - first > 9 || at - point > 10 || at - first > 15) break;
      const scale = POWERS_OF_TEN[Math.max(0, at - point - 1)];
      const value = (whole * scale + part) / scale;
      if (at > point) text.dotLine = line;
      points[length++] = negative ? -value : value;
    }
    if (length < full || (byte !== LF && byte !== CR)) break;
    soup.points.length = length;
    soup.vertexLines.push(line);
    text.at = at;
    text.line = line;
    at += byte === CR && bytes[at + 1] === LF ? 2 : 1;
  }
  return line > firstLine;
}
