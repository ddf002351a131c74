import type { Scalar } from './binary.ts';
import { truncated } from './limits.ts';
import type { Scanner } from './scanner.ts';

export interface PlyProperty {
  name: string;
  type: Scalar;
  /** Present on a list: the type of its length. */
  countType?: Scalar;
}

export interface PlyElement {
  name: string;
  count: number;
  properties: PlyProperty[];
}

const ENCODINGS = ['ascii', 'binary_little_endian', 'binary_big_endian'];
const SPELLINGS: Record<Scalar, string> = {
  i8: 'char int8',
  u8: 'uchar uint8',
  i16: 'short int16',
  u16: 'ushort uint16',
  i32: 'int int32',
  u32: 'uint uint32',
  i64: 'int64',
  u64: 'uint64',
  f32: 'float float32',
  f64: 'double float64',
};

function scalarNamed(name: string, text: Scanner): Scalar {
  const type = (Object.keys(SPELLINGS) as Scalar[]).find((key) => SPELLINGS[key].split(' ').includes(name));
  if (!type) throw text.fault(`“${name}” is not a PLY number type.`);
  return type;
}

/** Leaves the scanner just after `end_header`. */
export function readPlyHeader(text: Scanner): { encoding: string; elements: PlyElement[] } {
  const elements: PlyElement[] = [];
  const word = () => text.word().toLowerCase();
  let encoding = '';
  if (!text.findText() || word() !== 'ply') throw text.fault('a PLY file should start with “ply”.');
  for (;;) {
    text.nextLine();
    if (!text.findText()) throw truncated(`it ends on line ${text.line}, before “end_header”`);
    const keyword = word();
    if (keyword === 'end_header') break;
    if (keyword === 'format') {
      encoding = word();
      if (!ENCODINGS.includes(encoding)) throw text.fault(`“${encoding}” is not a PLY encoding.`);
    } else if (keyword === 'element') {
      const element = { name: word(), count: text.integer('the element’s count'), properties: [] };
      if (element.count < 0) throw text.fault('the element’s count is negative.');
      elements.push(element);
    } else if (keyword === 'property') {
      const element = elements.at(-1);
      if (!element) throw text.fault('a property comes before any element.');
      const first = word();
      if (text.at >= text.bytes.length) continue;
      const countType = first === 'list' ? scalarNamed(word(), text) : undefined;
      element.properties.push({ countType, type: scalarNamed(countType ? word() : first, text), name: word() });
    } else if (elements.length && /^[-+]?[\d.]+$/.test(keyword))
      throw text.fault('the data starts without “end_header”.');
  }
  if (!encoding) throw text.fault('the header ends without a “format” line.');
  return { encoding, elements };
}
