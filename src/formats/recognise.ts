import { decodeText, isBlank, narrowText, startsWith } from './encoding.ts';
import { ReadError } from './limits.ts';
import { OFF_LINE } from './off.ts';
import { extensionOf, FOREIGN_EXTENSIONS } from './paths.ts';
import { Scanner } from './scanner.ts';
import { hasBinaryStlSize } from './stl-records.ts';
import { isTar } from './tar.ts';

export type Kind =
  'obj' | 'off' | 'ply' | 'text-stl' | 'binary-stl' | 'gltf' | 'glb' | 'fbx' | 'drc' | 'zip' | 'gzip' | 'tar';

const EXPORT = 'Export it as GLB, OBJ, PLY, STL or 3MF from the program that made it.';
const TESSELLATE = 'It describes curved surfaces, not polygons. Export it as STL or 3MF from a CAD program.';
const DOWNLOAD = 'Download the file itself again, with the site’s “raw” or “download” button.';

/** Things that people open by mistake, by how they start. */
const STRANGERS: [start: RegExp, what: string, advice: string][] = [
  [/^\s*ISO-10303-21/, 'a STEP file', TESSELLATE],
  [/^.{72}S[ 0]{6}1\r?\n/, 'an IGES file', TESSELLATE],
  [/^BLENDER[-_\d]/, 'a Blender (.blend) file', 'In Blender, choose File → Export → glTF 2.0 or Wavefront OBJ.'],
  [/^PXR-USDC|^#usda/, 'a USD file', EXPORT],
  [/^3D Geometry File Format/, 'a Rhino (.3dm) file', EXPORT],
  [/^\s*#VRML/, 'a VRML file', EXPORT],
  [/^\s*<[\s\S]*<COLLADA/, 'a COLLADA (.dae) file', EXPORT],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'Run “git lfs pull” to fetch the real file.'],
  [/^\s*(<!--[\s\S]*?-->\s*)*<(!doctype html|html|head|body|script|meta)/i, 'a web page (HTML)', DOWNLOAD],
  [/^\s*<(\?xml|[a-z]+[\s>])/i, 'an XML document', `If it was a download, it may be an error page. ${EXPORT}`],
  [/^(\d{3}:? )?(not found|forbidden|access denied|unauthorized)/i, 'a server’s error message', DOWNLOAD],
  [/^%PDF/, 'a PDF document', EXPORT],
  [/^\x89PNG|^\xff\xd8\xff|^GIF8|^RIFF....WEBP/s, 'a picture', 'Open the model that it belongs to.'],
  [/^Rar!|^7z\xbc\xaf/, 'a RAR or 7z archive', 'Unpack it, and open the mesh inside.'],
];

const stranger = (what: string, advice: string) =>
  new ReadError(`This is ${what}, not a mesh that Meshwalk reads. ${advice}`);

/** The binary formats that a file's first kilobyte and its length give away. */
export function kindByStart(head: Uint8Array, length: number): Kind | undefined {
  if (isTar(head)) return 'tar';
  if (startsWith(head, 'PK\x03\x04') || startsWith(head, 'PK\x05\x06')) return 'zip';
  if (startsWith(head, 'Kaydara FBX Binary')) return 'fbx';
  if (hasBinaryStlSize(head, length)) return 'binary-stl';
  if (startsWith(head, 'glTF')) return 'glb';
  if (/^DRACO[\0-\t]/.test(String.fromCharCode(...head.subarray(0, 6)))) return 'drc';
  return startsWith(head, '\x1f\x8b\x08') ? 'gzip' : undefined;
}

/** Decides by content first and by extension second. Returns the bytes that the reader should get. */
export function recognise(original: Uint8Array, name: string): { kind: Kind; bytes: Uint8Array } {
  if (isBlank(original)) throw new ReadError('The file is empty. Export or download it again.');
  const binary = kindByStart(original, original.length);
  if (binary) return { kind: binary, bytes: original };

  const bytes = narrowText(original);
  const raw = String.fromCharCode(...bytes.subarray(0, 2048));
  if (/^\s*; FBX|^\s*FBXHeaderExtension:/m.test(raw)) return { kind: 'fbx', bytes };
  for (const [start, what, advice] of STRANGERS) if (start.test(raw)) throw stranger(what, advice);
  const extension = extensionOf(name);
  const kind = kindOfText(bytes);
  if (kind) return { kind, bytes };
  if (/^[ \t]*newmtl\s/m.test(raw))
    throw stranger('an OBJ material library (.mtl)', 'Open the .obj file beside it.');
  if (FOREIGN_EXTENSIONS.test(extension)) throw stranger(`a .${extension} file`, EXPORT);
  if (startsWith(original, '\0\x05\x16\x07'))
    throw stranger('a macOS “._” companion file', 'Open the file of the same name without “._”.');
  if (!looksLikeText(bytes) && (extension === 'stl' || /^solid/i.test(raw) || original.length % 50 === 34)) {
    return { kind: 'binary-stl', bytes: original };
  }
  if (looksLikeText(bytes) && (extension === 'obj' || extension === 'off' || extension === 'ply'))
    return { kind: extension, bytes };
  throw new ReadError(`From byte 0 on, this does not look like OBJ, OFF, PLY, STL, glTF, 3MF or FBX. ${EXPORT}`);
}

/** Whether a file that starts with these whole lines is surely an OBJ, in bytes that need no decoding. */
export function startsAsObj(lines: Uint8Array): boolean {
  if (narrowText(lines) !== lines || !looksLikeText(lines) || kindOfLines(lines) !== 'obj') return false;
  return recognise(lines, '').kind === 'obj';
}

/** Control bytes mean binary data, unless they only pad the end. */
function looksLikeText(bytes: Uint8Array): boolean {
  const control = bytes.subarray(0, 1024).findIndex((byte) => byte < 9 || (byte > 13 && byte < 26));
  return control < 0 || isBlank(bytes.subarray(control));
}

export const HEAD_BYTES = 65536;

/** The first line that only one format has. Titles, comments and materials may come before it, at any length. */
function kindOfLines(bytes: Uint8Array): Kind | undefined {
  for (const text = new Scanner(bytes); text.findText(); text.nextLine()) {
    if (bytes[text.at] < 'A'.charCodeAt(0) && bytes[text.at] !== '4'.charCodeAt(0)) continue;
    if (OFF_LINE.test(text.glimpse())) return 'off';
    if (text.take('v')) {
      if (text.numbersOnLine().length >= 3) return 'obj';
    } else if (text.take('ply')) {
      if (text.atLineEnd()) return 'ply';
    } else if (text.take('facet') && !text.atLineEnd() && text.take('normal')) return 'text-stl';
  }
  return undefined;
}

function kindOfText(bytes: Uint8Array): Kind | undefined {
  const head = decodeText(bytes.subarray(0, HEAD_BYTES)).replace(/#.*/g, '').trimStart();
  const isText = looksLikeText(bytes);
  if (isText && /^\{\s*["}]/.test(head)) return 'gltf';
  // Names may hold stray zero bytes, so the keywords are better evidence than the look of the bytes.
  const kind = kindOfLines(isText ? bytes : bytes.subarray(0, HEAD_BYTES));
  if (kind) return kind;
  if (/^ply\s/i.test(head) && (isText || head.includes('end_header'))) return 'ply';
  if (/\bfacet\s+normal\b[\s\S]*\bvertex\s/i.test(head)) return 'text-stl';
  if (!isText) return undefined;
  if (/^[ \t]*v[ \t]+[-+.\d]\S*[ \t]+\S+[ \t]+\S/im.test(head)) return 'obj';
  if (/^solid\b/i.test(head)) return 'text-stl';
  return head.startsWith('{') ? 'gltf' : undefined;
}
