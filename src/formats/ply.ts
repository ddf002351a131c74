import { grouped } from '../mesh/words.ts';
import { BinaryReader, checkClaim, SCALAR_BYTES, type Scalar } from './binary.ts';
import { isBlank } from './encoding.ts';
import { ReadError, truncated } from './limits.ts';
import { type PlyElement, type PlyProperty, readPlyHeader } from './ply-header.ts';
import { Scanner } from './scanner.ts';
import { asIndex, type ReadContext, Soup } from './soup.ts';

/** The body of a PLY file, text or binary. */
interface Body {
  /** Moves to a record, and returns its line, or 0 where there are no lines. */
  startRecord(element: PlyElement, index: number): number;
  coordinate(type: Scalar): number;
  count(type: Scalar): number;
  index(type: Scalar): number;
  skip(type: Scalar, times: number): void;
  finish(soup: Soup): void;
}

const EXTRAS: [RegExp, string][] = [
  [/^n[xyz]$/, 'normals'],
  [/red|green|blue/, 'colours'],
  [/^([stuv]|texture_[uv]|texcoord)$/, 'UVs'],
];

export function readPly(bytes: Uint8Array, { progress }: ReadContext): Soup {
  const text = new Scanner(bytes, progress);
  const { encoding, elements } = readPlyHeader(text);
  const isText = encoding === 'ascii';
  let leastBytes = 0;
  for (const { name, count, properties } of elements) {
    for (const { type, countType } of properties)
      leastBytes += count * (isText ? 2 : SCALAR_BYTES[countType ?? type]);
    checkClaim(count, `${name} records`, leastBytes, bytes, text.at);
  }

  const countOf = (name: string) => elements.find((each) => each.name === name && each.properties.length)?.count;
  const soup = new Soup({ vertices: countOf('vertex'), faces: countOf('face') });
  const body = isText ? textBody(text) : binaryBody(text, encoding === 'binary_little_endian', progress);
  for (const element of elements) {
    if (!element.properties.length) continue;
    if (element.name === 'vertex') readVertices(element, body, soup);
    else readLists(element, body, soup);
    for (const [pattern, extra] of EXTRAS)
      if (element.properties.some(({ name }) => pattern.test(name))) soup.extras.add(extra);
  }
  body.finish(soup);
  return soup;
}

const skipProperty = (body: Body, { type, countType }: PlyProperty) =>
  body.skip(type, countType ? body.count(countType) : 1);

function readVertices(element: PlyElement, body: Body, soup: Soup): void {
  const { properties } = element;
  const axes = properties.map(({ name, countType }) => (countType ? -1 : ['x', 'y', 'z'].indexOf(name)));
  if (!axes.includes(0) || !axes.includes(1))
    throw new ReadError('The header gives the vertices no x and y properties.');
  if (!axes.includes(2)) soup.warnings.push('The vertices have no z property, so z was taken as 0.');
  const point = new Float64Array(3);
  for (let v = 0; v < element.count; v++) {
    const line = body.startRecord(element, v);
    if (line) soup.vertexLines.push(line);
    for (let p = 0; p < properties.length; p++) {
      if (axes[p] < 0) skipProperty(body, properties[p]);
      else point[axes[p]] = body.coordinate(properties[p].type);
    }
    soup.points.push(point[0], point[1], point[2]);
  }
}

/** Faces and triangle strips; any other element is passed over. */
function readLists(element: PlyElement, body: Body, soup: Soup): void {
  const { name, properties } = element;
  const lists = name === 'face' || name === 'tristrips' ? properties.filter((each) => each.countType) : [];
  const wanted =
    lists.find((each) => /^vertex_ind/.test(each.name)) ?? lists.find((each) => each.name !== 'texcoord');
  if (wanted && !/^vertex_ind/.test(wanted.name))
    soup.warnings.push(`The list “${wanted.name}” was taken as the faces’ vertices.`);
  for (let i = 0; i < element.count; i++) {
    const line = body.startRecord(element, i);
    for (const property of properties) {
      if (property !== wanted || !property.countType) skipProperty(body, property);
      else if (name === 'tristrips') readStrips(body, property.type, body.count(property.countType), soup);
      else {
        for (let left = body.count(property.countType); left > 0; left--)
          soup.corners.push(asIndex(body.index(property.type)));
        soup.endFace();
      }
    }
    while (line && soup.faceLines.length < soup.faceCount) soup.faceLines.push(line);
  }
}

function readStrips(body: Body, type: Scalar, length: number, soup: Soup): void {
  const strip: number[] = [];
  for (let i = 0; i <= length; i++) {
    const index = i < length ? body.index(type) : -1;
    if (index === -1) soup.addStrip(strip.splice(0));
    else strip.push(asIndex(index));
  }
}

function textBody(text: Scanner): Body {
  return {
    startRecord({ name, count }, index) {
      text.nextLine();
      if (text.findText()) return text.line;
      throw truncated(`it ends on line ${text.line}, after ${grouped(index)} of ${grouped(count)} ${name} records`);
    },
    coordinate: () => text.number('a coordinate'),
    count() {
      const count = text.integer('a list’s length');
      if (count < 0) throw text.fault('a list’s length is negative.');
      return count;
    },
    index: () => text.integer('a vertex number'),
    skip(_, times) {
      // Writers often promise colours and leave them out, which harms nothing that is read here.
      for (let i = 0; i < times && !text.atLineEnd(); i++) text.skipWord();
    },
    finish(soup) {
      text.nextLine();
      if (text.findText())
        soup.warnings.push(`The header’s counts end before line ${text.line}; the rest was left out.`);
      text.confessGuesses(soup);
    },
  };
}

function binaryBody(text: Scanner, little: boolean, progress: ReadContext['progress']): Body {
  const { bytes } = text;
  // The data may itself start with a line-end byte, so take exactly one line end.
  let start = text.at;
  while (bytes[start] === 32) start++;
  const usesLineFeeds = bytes.subarray(0, start).includes(10);
  const data = new BinaryReader(
    bytes,
    start + (usesLineFeeds && bytes[start] === 13 && bytes[start + 1] === 10 ? 2 : 1),
    little,
  );
  return {
    startRecord(_, index) {
      if ((index & 0xffff) === 0) progress(data.at / bytes.length);
      return 0;
    },
    coordinate: (type) => data.coordinate(type),
    count: (type) => data.count(type),
    index: (type) => data.read(type),
    skip: (type, times) => data.skip(times * SCALAR_BYTES[type]),
    finish(soup) {
      if (!isBlank(bytes.subarray(data.at)))
        soup.warnings.push(`The header’s counts end at byte ${data.at}; the rest was left out.`);
    },
  };
}
