// Nearly all of an OBJ file is runs of lines like "v 1.5 -2 0.25" and "f 1/1 2/2 3/3". These loops take such a run with
// no call for each byte. Each stops at the end of the last line that holds nothing unusual, and leaves the rest, and
// every error, to the scanner. A line that starts before `end`, the last line feed, cannot run off the bytes.
import { POWERS_OF_TEN } from '../decimal.ts';
import { LIMITS } from '../limits.ts';
import type { Pieces } from '../pieces.ts';
import type { Scanner } from '../scanner.ts';
import type { Soup } from '../soup.ts';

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

/** The value of the next four bytes, or −1 unless all are digits. They are read as one word. */
function fourDigits(view: DataView, at: number, end: number): number {
  if (at + 4 > end) return -1;
  const digits = view.getInt32(at, true) ^ 0x30303030;
  // Each product joins neighbours: digits into pairs, then the two pairs.
  const pairs = (Math.imul(digits, (10 << 8) + 1) >>> 8) & 0x00ff00ff;
  const value = Math.imul(pairs, (100 << 16) + 1) >>> 16;
  return (digits | (digits + 0x06060606)) & 0xf0f0f0f0 ? -1 : value;
}

const allDigitsOrSlashes = (word: number): boolean =>
  ((word + 0x01010101) & 0xf0f0f0f0) === 0x30303030 && ((word + 0x46464646) & 0x80808080) === 0;

/** Whether one of four bytes is as low as a carriage return. */
const mayEndLine = (word: number): boolean => ((word - 0x0e0e0e0e) & ~word & 0x80808080) !== 0;

const isDigit = (byte: number): boolean => (byte - ZERO) >>> 0 < 10;

/** Returns whether it took any line. */
export function readPlainFaces(text: Scanner, soup: Soup, view: DataView, end: number): boolean {
  const { bytes, line: firstLine } = text;
  if (bytes[text.at] !== LETTER_F || soup.faceCount + RUN_LINES > LIMITS.faces) return false;
  const corners = soup.corners.reserve(RUN_LINES * MOST_CORNERS);
  const starts = soup.faceStarts.reserve(RUN_LINES);
  const lines = soup.faceLines.reserve(RUN_LINES);
  let length = soup.corners.length;
  let faces = soup.faceCount;
  let line = firstLine;
  let lineEnd = 0;
  for (let at = text.at; line < firstLine + RUN_LINES && at < end && bytes[at] === LETTER_F; line++) {
    const start = length;
    let byte = bytes[++at];
    while (byte === SPACE && length < start + MOST_CORNERS) {
      const first = ++at;
      const four = fourDigits(view, at, end);
      let index = Math.max(0, four);
      at += four < 0 ? 0 : 4;
      for (byte = bytes[at]; isDigit(byte); byte = bytes[++at]) index = (Math.imul(10, index) + byte - ZERO) | 0;
      if (at - first > 9) byte = 0;
      if (at > first) corners[length++] = index - 1;
      if (byte !== SLASH || at === first) continue;
      while (at + 4 <= end && allDigitsOrSlashes(view.getInt32(at, true))) at += 4;
      for (byte = bytes[at]; byte >= SLASH && byte <= NINE; ) byte = bytes[++at];
    }
    if (length - start < 3 || (byte !== LF && byte !== CR)) break;
    lines[faces] = line;
    starts[++faces] = length;
    lineEnd = at;
    at += byte === CR && bytes[at + 1] === LF ? 2 : 1;
  }
  soup.corners.length = starts[faces];
  soup.faceLines.length = faces;
  soup.faceStarts.length = faces + 1;
  return stopAt(text, lineEnd, line - 1);
}

/** Having read the keyword of a "vt" or "vn" line, passes over it and the lines of that kind that follow. */
export function skipLikeLines(text: Scanner, view: DataView, end: number): void {
  const { bytes, line: firstLine } = text;
  const letter = bytes[text.at - 1];
  let { at, line } = text;
  while (at < end && line < firstLine + RUN_LINES) {
    while (at + 4 <= end && !mayEndLine(view.getInt32(at, true))) at += 4;
    while (bytes[at] !== LF && bytes[at] !== CR) at++;
    const next = at + (bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1);
    if (next >= end || bytes[next] !== LETTER_V || bytes[next + 1] !== letter || bytes[next + 2] !== SPACE) break;
    at = next;
    line++;
  }
  stopAt(text, at, line);
}

const SAMPLES = 256;
const SAMPLE_BYTES = 256;

/** A little more than the file seems to hold, going by samples. Too little room means copying, and so does far too much. */
export function expectedCounts(file: Pieces): { vertices: number; faces: number } {
  const step = Math.max(SAMPLE_BYTES, Math.floor(file.length / SAMPLES));
  let [vertices, faces] = [0, 0];
  for (let from = 0; from < file.length; from += step) {
    const bytes = file.at(from, SAMPLE_BYTES + 2);
    for (let at = 0; at + 2 < bytes.length; at++) {
      if (bytes[at] !== LF || bytes[at + 2] !== SPACE) continue;
      if (bytes[at + 1] === LETTER_V) vertices++;
      if (bytes[at + 1] === LETTER_F) faces++;
    }
  }
  const scale = (1.2 * step) / SAMPLE_BYTES;
  return { vertices: Math.ceil(scale * vertices), faces: Math.ceil(scale * faces) };
}

function stopAt(text: Scanner, lineEnd: number, line: number): boolean {
  if (!lineEnd) return false;
  text.at = lineEnd;
  text.line = line;
  return true;
}

/** Up to 15 digits and a power of ten are both exact, so one division rounds correctly. */
export function readPlainVertices(text: Scanner, soup: Soup, view: DataView, end: number): boolean {
  const { bytes, line: firstLine } = text;
  if (bytes[text.at] !== LETTER_V || bytes[text.at + 1] !== SPACE) return false;
  const points = soup.points.reserve(3 * RUN_LINES);
  const lines = soup.vertexLines.reserve(RUN_LINES);
  let vertices = soup.vertexLines.length;
  let line = firstLine;
  let lineEnd = 0;
  let { dotLine } = text;
  for (let at = text.at; line < firstLine + RUN_LINES && at < end && bytes[at] === LETTER_V; line++) {
    let axis = 0;
    let byte = bytes[++at];
    for (; byte === SPACE && axis < 3; axis++) {
      while (byte === SPACE) byte = bytes[++at];
      const negative = byte === MINUS;
      if (negative) byte = bytes[++at];
      const first = at;
      // Two integers fill faster than one float.
      let whole = 0;
      let part = 0;
      let decimals = 0;
      for (; isDigit(byte); byte = bytes[++at]) whole = (Math.imul(10, whole) + byte - ZERO) | 0;
      const digits = at - first;
      if (byte === DOT) {
        const point = ++at;
        const four = fourDigits(view, at, end);
        part = Math.max(0, four);
        at += four < 0 ? 0 : 4;
        for (byte = bytes[at]; isDigit(byte); byte = bytes[++at]) part = (Math.imul(10, part) + byte - ZERO) | 0;
        decimals = at - point;
        dotLine = line;
      }
      if (!digits || digits > 9 || decimals > 9 || digits + decimals > 15) break;
      const scale = POWERS_OF_TEN[decimals];
      const value = (whole * scale + part) / scale;
      points[3 * vertices + axis] = negative ? -value : value;
    }
    if (axis < 3 || (byte !== LF && byte !== CR)) break;
    lines[vertices++] = line;
    lineEnd = at;
    at += byte === CR && bytes[at + 1] === LF ? 2 : 1;
  }
  soup.points.length = 3 * vertices;
  soup.vertexLines.length = vertices;
  text.dotLine = dotLine;
  return stopAt(text, lineEnd, line - 1);
}
