import { grouped } from '../mesh/words.ts';
import { BinaryReader, checkClaim } from './binary.ts';
import { decodeText } from './encoding.ts';
import { ReadError, truncated } from './limits.ts';
import { Scanner } from './scanner.ts';
import { asIndex, type ReadContext, Soup } from './soup.ts';

export const OFF_KEYWORD = /^(ST)?(C)?(N)?(C)?(4)?(n)?OFF/i;

interface Header {
  uvs: boolean;
  colours: boolean;
  normals: boolean;
  homogeneous: boolean;
  statesDimension: boolean;
}

function readKeyword(text: Scanner): Header {
  text.findText();
  // The keyword is optional, and some writers glue the counts to it.
  const keyword = OFF_KEYWORD.exec(decodeText(text.bytes.subarray(text.at, text.at + 12)))?.[0] ?? '';
  text.at += keyword.length;
  const statesDimension = keyword.endsWith('nOFF');
  const prefix = keyword.slice(0, statesDimension ? -4 : -3).toUpperCase();
  const [uvs, colours, normals, homogeneous] = ['ST', 'C', 'N', '4'].map((mark) => prefix.includes(mark));
  return { uvs, colours, normals, homogeneous, statesDimension };
}

export function readOff(bytes: Uint8Array, { progress }: ReadContext): Soup {
  const text = new Scanner(bytes, progress);
  const header = readKeyword(text);
  text.findText();
  const soup = text.take('binary') ? readBinary(text, header) : readText(text, header);
  for (const extra of ['colours', 'normals'] as const) if (header[extra]) soup.extras.add(extra);
  if (header.uvs) soup.extras.add('UVs');
  return soup;
}

function readCount(text: Scanner, what: string): number {
  const count = text.integer(what);
  if (count < 0) throw text.fault(`${what} is negative.`);
  return count;
}

function divideByWeight(soup: Soup, weight: number, fault: (cause: string) => Error): void {
  const { items, length } = soup.points;
  for (let i = length - 3; i < length; i++) {
    items[i] /= weight;
    if (!Number.isFinite(items[i])) throw fault('a vertex lies at infinity: its fourth coordinate is zero.');
  }
}

function readText(text: Scanner, header: Header): Soup {
  const dimension = header.statesDimension ? readCount(text, 'the dimension') : 3;
  if (dimension !== 2 && dimension !== 3)
    throw text.fault(`the vertices have ${dimension} dimensions, not 2 or 3.`);
  text.findText();
  const vertices = readCount(text, 'the vertex count');
  const faces = readCount(text, 'the face count');
  checkClaim(vertices + faces, 'vertices and faces', 4 * vertices + 2 * faces, text.bytes, text.at);
  const soup = new Soup({ vertices, faces });
  const nextRecord = (done: number, total: number, what: string) => {
    text.nextLine();
    if (!text.findText())
      throw truncated(`it ends on line ${text.line}, after ${grouped(done)} of ${grouped(total)} ${what}`);
  };

  for (let v = 0; v < vertices; v++) {
    nextRecord(v, vertices, 'vertices');
    if (dimension === 3) text.vertex(soup);
    else soup.points.push(text.number('an x coordinate'), text.number('a y coordinate'), 0);
    if (header.homogeneous) divideByWeight(soup, text.number('a weight'), (cause) => text.fault(cause));
    if (v === 0 && !header.normals && !header.uvs && !text.atLineEnd()) soup.extras.add('colours');
  }
  for (let f = 0; f < faces; f++) {
    nextRecord(f, faces, 'faces');
    soup.faceLines.push(text.line);
    for (let left = readCount(text, 'a face’s corner count'); left > 0; left--) {
      soup.corners.push(asIndex(text.integer('a vertex number')));
    }
    soup.endFace();
    if (f === 0 && !text.atLineEnd()) soup.extras.add('colours');
  }
  text.nextLine();
  if (text.findText())
    soup.warnings.push(`The header’s counts end before line ${text.line}; the rest was left out.`);
  text.confessGuesses(soup);
  return soup;
}

/** Geomview's layout is big-endian, with a colour count after each face. Other writers vary both, so each is tried. */
function readBinary(text: Scanner, header: Header): Soup {
  text.nextLine();
  const leading = (little: boolean) => new BinaryReader(text.bytes, text.at, little).read('u32');
  const likely = leading(true) < leading(false);
  const faults: unknown[] = [];
  for (const little of [likely, !likely]) {
    for (const colourCounts of [!little, little]) {
      try {
        return readLayout(text, header, new BinaryReader(text.bytes, text.at, little), colourCounts);
      } catch (fault) {
        faults.push(fault);
      }
    }
  }
  throw faults[0];
}

function readLayout(text: Scanner, header: Header, data: BinaryReader, colourCounts: boolean): Soup {
  if (header.statesDimension && data.count('i32') !== 3) throw text.fault('the vertices do not have 3 dimensions.');
  const [vertices, faces] = [data.count('i32'), data.count('i32'), data.skip(4)];
  checkClaim(vertices + faces, 'vertices and faces', 12 * vertices + 4 * faces, text.bytes, data.at);
  const soup = new Soup({ vertices, faces });
  const extraFloats = (header.normals ? 3 : 0) + (header.colours ? 4 : 0) + (header.uvs ? 2 : 0);
  for (let v = 0; v < vertices; v++) {
    soup.points.push(data.coordinate('f32'), data.coordinate('f32'), data.coordinate('f32'));
    if (header.homogeneous) divideByWeight(soup, data.coordinate('f32'), (cause) => text.fault(cause));
    data.skip(4 * extraFloats);
  }
  for (let f = 0; f < faces; f++) {
    for (let left = data.count('i32'); left > 0; left--) soup.corners.push(asIndex(data.read('i32')));
    soup.endFace();
    if (colourCounts) data.skip(4 * data.count('i32'));
  }
  if (text.bytes.length - data.at > 2)
    throw new ReadError(`The header’s counts end at byte ${data.at}, but the data goes on.`);
  return soup;
}
