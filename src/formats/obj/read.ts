import { counted } from '../../mesh/words.ts';
import { startsWith, viewOf } from '../encoding.ts';
import { settleLostPoints } from '../extreme-points.ts';
import { truncated } from '../limits.ts';
import { linesIn, type Pieces } from '../pieces.ts';
import { Scanner } from '../scanner.ts';
import { asIndex, type ReadContext, Soup } from '../soup.ts';
import { addMaterials, extraOfStatement, isMaterialStatement } from './mtl.ts';
import { expectedCounts, readPlainFaces, readPlainVertices, skipLikeLines } from './runs.ts';
import { ObjValues } from './values.ts';

const FREE_FORM = 'free-form curves and surfaces';
const EXTRAS = new Map(
  Object.entries({
    lines: 'l',
    points: 'p',
    'colour tables': 'vc',
    [FREE_FORM]: 'curv curv2 surf',
    'OBJ rendering settings': 'mg bevel c_interp d_interp lod maplib usemap shadow_obj trace_obj',
  }).flatMap(([extra, keywords]) => keywords.split(' ').map((keyword) => [keyword, extra])),
);
const PARTS_OF_FREE_FORMS = new Set(
  'vp cstype deg bmat step parm trim hole scrv sp end con ctech stech'.split(' '),
);
/** What an invisible character turns into when the text is saved in the wrong encoding. */
const GARBLED_KEYWORD = /^[?\u0080-\u{10ffff}]+([vf])$/u;

/** Reads the file alone. Its materials get their names, but not their looks. */
export function readObj(file: Pieces, { progress, attributes }: ReadContext): Soup {
  const text = new Scanner(new Uint8Array(), progress);
  const soup = new Soup(expectedCounts(file));
  const values = attributes ? new ObjValues(soup) : undefined;
  const readOther = otherStatementReader(text, soup, values);
  let [inHeader, hasUvs, hasNormals, hasColours] = [true, false, false, false];
  text.onComment = () => {
    if (inHeader) values?.comments.push(text.restOfLine());
    else if (startsWith(text.bytes, '#MRGB', text.at)) soup.extras.add('ZBrush’s vertex paint');
  };

  function readStatement(view: DataView, end: number): void {
    const start = text.at;
    const firstCorner = soup.corners.length;
    if (readPlainFaces(text, soup, view, end)) values?.readSlashes(text.bytes, start, text.at, firstCorner);
    else if (readPlainVertices(text, soup, view, end)) return;
    else if (text.take('v')) {
      text.vertex(soup);
      if ((values || !hasColours) && !text.atLineEnd()) hasColours = readColour(text, soup, values) || hasColours;
    } else if (text.take('f') || text.take('fo')) readFace(text, soup, values);
    else if (text.take('vt')) {
      hasUvs = true;
      if (values) values.readUv(text);
      else skipLikeLines(text, view, end);
    } else if (text.take('vn')) {
      hasNormals = true;
      if (values) values.readNormal(text);
      else skipLikeLines(text, view, end);
    } else readOther.statement();
  }
  for (const [bytes, offset] of linesIn(file)) {
    const [view, end] = [viewOf(bytes), bytes.lastIndexOf(10)];
    for (text.resume(bytes, offset); text.findText(); text.nextLine()) {
      inHeader = false;
      readStatement(view, end);
    }
  }

  if (hasUvs) soup.extras.add('UVs');
  if (hasNormals) soup.extras.add('normals');
  if (hasColours) soup.extras.add('colours');
  readOther.confess();
  text.confessGuesses(soup);
  settleLostPoints(soup, (at, line) => new Scanner(file.at(at, 4096)).lostCoordinate(0, line));
  values?.finish();
  return soup;
}

export async function readObjWithMaterials(file: Pieces, context: ReadContext): Promise<Soup> {
  const soup = readObj(file, context);
  await addMaterials(soup, context);
  return soup;
}

/** Takes the lines that are few in any file. */
function otherStatementReader(text: Scanner, soup: Soup, values?: ObjValues) {
  const skipped = { count: 0, line: 0, keyword: '' };
  let [object, inMaterial, garbledLine] = ['', false, 0];

  function statement(): void {
    const spelled = text.word();
    const keyword = spelled.toLowerCase();
    const extra = EXTRAS.get(keyword);
    const garbled = GARBLED_KEYWORD.exec(keyword)?.[1];
    inMaterial ||= keyword === 'newmtl';
    if (keyword === 'o') {
      object = text.restOfLine();
      soup.startPart(object);
    } else if (keyword === 'g') {
      const group = text.restOfLine();
      soup.startPart(object && group && group !== object ? `${object} / ${group}` : object || group, object);
    } else if (keyword === 's') {
      const word = text.word();
      const group = /^on$/i.test(word) ? 1 : Math.max(0, asIndex(Number(word)));
      if (group) soup.extras.add('smoothing groups');
      values?.smooth(group);
    } else if (keyword === 'usemtl' || keyword === 'mtllib') {
      const name = text.restOfLine();
      if (name) soup.extras.add('materials');
      if (keyword === 'usemtl') values?.useMaterial(name);
      else if (name) values?.libraryNames.add(name);
    } else if (inMaterial && isMaterialStatement(keyword)) {
      soup.extras.add(extraOfStatement(keyword));
      values?.materialLines.push(`${spelled} ${text.restOfLine()}`);
    } else if (extra) soup.extras.add(extra);
    else if (garbled) {
      garbledLine ||= text.line;
      if (garbled === 'v') text.vertex(soup);
      else readFace(text, soup, values);
    }
    // Skipping a damaged vertex would shift every later index.
    else if (/^[vf][-+\d.,;]/.test(keyword)) throw text.fault(`“${keyword}” needs a space after its first letter.`);
    else if (!PARTS_OF_FREE_FORMS.has(keyword) && !skipped.count++)
      Object.assign(skipped, { line: text.line, keyword });
  }

  function confess(): void {
    if (soup.extras.has(FREE_FORM))
      soup.warnings.push('Free-form curves and surfaces were left out. Export them as polygons.');
    if (garbledLine)
      soup.warnings.push(`Stray characters before a keyword were ignored, first on line ${garbledLine}.`);
    if (!skipped.count) return;
    const first = `“${skipped.keyword.replace(/\p{Cc}/gu, '?')}” on line ${skipped.line}`;
    soup.warnings.push(`Skipped ${counted(skipped.count, 'line')} that OBJ does not define, first ${first}.`);
    soup.extras.add('statements that OBJ does not define');
  }
  return { statement, confess };
}

/** One more number after x, y and z is a weight; three or four are a colour. Returns whether there was one. */
function readColour(text: Scanner, soup: Soup, values?: ObjValues): boolean {
  const numbers = text.numbersOnLine();
  if (numbers.length >= 3)
    values?.colours.setRow(soup.points.count - 1, numbers.slice(0, numbers.length > 4 ? 3 : 4));
  if (numbers.length === 2 || numbers.length > 4) soup.extras.add('further numbers at vertices');
  if (numbers.length === 1 && numbers[0] !== 1) soup.extras.add('vertex weights');
  return numbers.length >= 3;
}

function readFace(text: Scanner, soup: Soup, values?: ObjValues): void {
  const start = soup.corners.length;
  soup.faceLines.push(text.line);
  while (!text.atLineEnd()) {
    const from = text.at;
    const index = text.integer('a vertex number');
    values?.readSlashes(text.bytes, from, text.at, soup.corners.length);
    soup.corners.push(asIndex(index < 0 ? soup.points.count + index : index - 1));
  }
  if (soup.corners.length - start < 3 && text.at >= text.bytes.length) {
    throw truncated(`it ends on line ${text.line}, in the middle of a face`);
  }
  soup.endFace();
}
