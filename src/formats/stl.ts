import { PointTable } from '../mesh/point-table.ts';
import { counted } from '../mesh/words.ts';
import { notFinite } from './binary.ts';
import { viewOf } from './encoding.ts';
import { BATCH_POINTS, FloatTable } from './float-table.ts';
import { truncated } from './limits.ts';
import type { Pieces } from './pieces.ts';
import { Scanner } from './scanner.ts';
import { checkFaceCount, type ReadContext, Soup } from './soup.ts';
import { HEADER_BYTES, linedUp, TRIANGLE_BYTES } from './stl-records.ts';

/** STL repeats each corner's position, so corners are welded as they are read. */
function cornerAdder(soup: Soup, { weld }: ReadContext, expected: number) {
  const known = weld === 'off' ? undefined : new PointTable(expected);
  return (x: number, y: number, z: number): void => {
    const vertex = known ? known.add(x, y, z) : soup.points.count;
    if (vertex === soup.points.count) soup.points.push(x + 0, y + 0, z + 0);
    soup.corners.push(vertex);
  };
}

const BATCH_FACES = BATCH_POINTS / 3;
const PIECE_FACES = 4096;
const TWO_SPACES = 0x2020;
const [MINUS_ZERO, EXPONENT] = [-0x80000000, 0x7f800000];

/**
 * Takes the floats' bits, which are quicker to hash and compare than the numbers are. Returns the spare bits that are set.
 * The view starts at byte `offset` of the file.
 */
function readCornerBits(view: DataView, offset: number, first: number, end: number, into: Int32Array): number {
  let spare = 0;
  for (let f = first, length = 0; f < end; f++) {
    const record = TRIANGLE_BYTES * f;
    for (let at = record + 12; at < record + 48; at += 4) {
      const bits = view.getInt32(at, true);
      if ((bits & EXPONENT) === EXPONENT) throw notFinite(offset + at);
      into[length++] = bits === MINUS_ZERO ? 0 : bits;
    }
    spare |= view.getUint16(record + 48, true);
  }
  return spare;
}

/** Reads a binary STL whose records are where the standard puts them. The header says how many, unless `faces` does. */
export function readStlInPieces(
  pieceAt: Pieces['at'],
  { weld, progress }: ReadContext,
  faces = viewOf(pieceAt(80, 4)).getUint32(0, true),
): Soup {
  checkFaceCount(faces);
  const soup = new Soup({ faces, vertices: Math.ceil(0.52 * faces) });
  const corners = soup.corners.reserve(3 * faces);
  const known = weld === 'off' ? undefined : new FloatTable(faces);
  const batch = new Int32Array(3 * BATCH_POINTS);
  let spare = 0;
  function readPiece(from: number, size: number): void {
    const offset = HEADER_BYTES + TRIANGLE_BYTES * from;
    const view = viewOf(pieceAt(offset, TRIANGLE_BYTES * size));
    for (let first = 0; first < size; first += BATCH_FACES) {
      const count = Math.min(BATCH_FACES, size - first);
      const at = 3 * (from + first);
      spare |= readCornerBits(view, offset, first, first + count, batch);
      if (known) known.number(batch, 3 * count, corners, at);
      else {
        soup.points.append(new Float32Array(batch.buffer, 0, 9 * count));
        for (let c = at; c < at + 3 * count; c++) corners[c] = c;
      }
      soup.endTriangles(count);
    }
  }
  for (let from = 0; from < faces; from += PIECE_FACES) {
    readPiece(from, Math.min(PIECE_FACES, faces - from));
    if (from % 65_536 === 0) progress(from / faces);
  }
  if (known) soup.points.append(known.coordinates());
  if ((spare && spare !== TWO_SPACES) || namesColours(pieceAt(0, 80))) soup.extras.add('STL colours');
  return soup;
}

const namesColours = (header: Uint8Array) => String.fromCharCode(...header).includes('COLOR=');

export function readBinaryStl(bytes: Uint8Array, context: ReadContext): Soup {
  if (bytes.length < HEADER_BYTES) throw truncated(`it ends at byte ${bytes.length}, inside the STL header`);
  const { file, faces, warning, extra } = linedUp(bytes);
  // Lining the records up keeps no header.
  const soup = readStlInPieces(
    (start, length) => (start ? file : bytes).subarray(start, start + length),
    context,
    faces,
  );
  if (warning) soup.warnings.push(warning);
  if (extra) soup.extras.add(extra);
  return soup;
}

export function readTextStl(bytes: Uint8Array, context: ReadContext): Soup {
  const text = new Scanner(bytes, context.progress);
  const soup = new Soup();
  const addCorner = cornerAdder(soup, context, bytes.length / 400);
  const cornersOpen = () => soup.corners.length - soup.faceStarts.items[soup.faceCount];
  let facetLine = 0;
  let closed = false;

  while (text.findText()) {
    if (text.take('vertex')) {
      if (!facetLine) throw text.fault('a vertex stands outside any facet.');
      addCorner(text.number('an x coordinate'), text.number('a y coordinate'), text.number('a z coordinate'));
    } else if (text.take('facet')) {
      if (facetLine) throw text.fault(`a facet starts before the one on line ${facetLine} has ended.`);
      facetLine = text.line;
      closed = false;
    } else if (text.take('endfacet') || takeEnd(text, 'facet')) {
      if (cornersOpen() < 3)
        throw text.fault(`the facet has ${counted(cornersOpen(), 'vertex', 'vertices')}, not three.`);
      soup.faceLines.push(facetLine);
      soup.endFace();
      facetLine = 0;
    } else if (text.take('endsolid') || takeEnd(text, 'solid')) {
      closed = true;
      skipName(text);
    } else if (text.take('solid')) soup.startPart(skipName(text));
    // Normals are ignored, whatever they hold: the winding says which way a face points.
    else text.skipWord();
  }
  if (facetLine) throw truncated(`it ends on line ${text.line}, inside the facet from line ${facetLine}`);
  if (!closed) soup.warnings.push(`The file ends on line ${text.line} without “endsolid”, so it may be truncated.`);
  text.confessGuesses(soup);
  return soup;
}

/** Some writers spell "endfacet" as two words. */
function takeEnd(text: Scanner, what: string): boolean {
  const start = text.at;
  if (text.take('end') && !text.atLineEnd() && text.take(what)) return true;
  text.at = start;
  return false;
}

/** A name runs to the line's end, unless the whole file is on one line. */
function skipName(text: Scanner): string {
  const start = text.at;
  const name = text.restOfLine();
  if (!/\bfacet\s+normal\b/i.test(name)) return name;
  text.at = start;
  return '';
}
