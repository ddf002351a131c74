import { type UnzipFileInfo, unzipSync } from 'fflate';
import { byteSize } from '../mesh/words.ts';
import type { Entry } from './bundle.ts';
import { viewOf } from './encoding.ts';
import { explainFailure, LIMITS, ReadError, truncated } from './limits.ts';
import { tidyPath } from './paths.ts';

/** Deflate cannot pack tighter than about 1,032 to 1. */
const TIGHTEST_RATIO = 1100;
const [DIRECTORY_RECORD, RECORD_BYTES] = [0x02014b50, 46];

export const tooLarge = (name: string) =>
  new ReadError(`“${name}” unpacks to more than the limit of ${byteSize(LIMITS.unpackedBytes)}.`);

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

export function crc32(bytes: Uint8Array, before = 0): number {
  let crc = ~before;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc;
}

/** The upper half of code page 437, which a zip's names are in unless they are UTF-8. */
const DOS_LETTERS =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';
const UNICODE_PATH_FIELD = 0x7075;

/** Many programs write UTF-8 without setting the flag for it, and other text is hardly ever valid UTF-8. */
function nameInRecord(bytes: Uint8Array, record: number): string {
  const view = viewOf(bytes);
  const nameEnd = record + RECORD_BYTES + view.getUint16(record + 28, true);
  const fieldsEnd = Math.min(bytes.length, nameEnd + view.getUint16(record + 30, true));
  let name = bytes.subarray(record + RECORD_BYTES, nameEnd);
  for (let at = nameEnd; at + 9 < fieldsEnd; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) === UNICODE_PATH_FIELD && view.getInt32(at + 5, true) === crc32(name))
      name = bytes.subarray(at + 9, at + 4 + view.getUint16(at + 2, true));
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(name);
  } catch {
    return Array.from(name, (byte) => DOS_LETTERS[byte - 128] ?? String.fromCharCode(byte)).join('');
  }
}

/** fflate checks no checksum, tells of no encryption and takes names for Latin-1, so all are read from the directory, which ends the archive. */
function directoryOf(bytes: Uint8Array, entries: number) {
  const view = viewOf(bytes);
  const records: { name: string; crc: number; encrypted: boolean }[] = [];
  for (let at = bytes.length - RECORD_BYTES; at >= 0 && records.length < entries; at--) {
    if (view.getUint32(at, true) === DIRECTORY_RECORD)
      records.push({
        name: nameInRecord(bytes, at),
        crc: view.getInt32(at + 16, true),
        encrypted: Boolean(bytes[at + 8] & 1),
      });
  }
  return records.reverse();
}

/** Lists a zip's files. Each is unpacked only when it is read. */
export function openZip(bytes: Uint8Array): Entry[] {
  const listing: UnzipFileInfo[] = [];
  try {
    unzipSync(bytes, {
      filter(info) {
        if (listing.push(info) * RECORD_BYTES > bytes.length) throw new Error('more entries than bytes');
        return false;
      },
    });
  } catch {
    throw truncated(`the archive’s directory is missing or damaged, before byte ${bytes.length}`);
  }
  const directory = directoryOf(bytes, listing.length);
  let unpacked = 0;
  const counted = new Set<number>();

  function extract({ name, size, originalSize }: UnzipFileInfo, index: number): Uint8Array {
    if (directory[index]?.encrypted)
      throw new ReadError(`“${name}” is locked with a password. Unpack the archive first.`);
    if (!counted.has(index)) unpacked += originalSize;
    counted.add(index);
    if (unpacked > LIMITS.unpackedBytes) throw tooLarge(name);
    if (size > bytes.length || originalSize > TIGHTEST_RATIO * size + 100)
      throw truncated(`“${name}” claims more bytes than the archive holds`);
    const damaged = (how: string) =>
      new ReadError(`“${name}” in the archive cannot be unpacked: ${how}. Export or download it again.`);
    let seen = 0;
    let content: Uint8Array | undefined;
    try {
      [content] = Object.values(unzipSync(bytes, { filter: () => seen++ === index }));
    } catch (error) {
      throw damaged(explainFailure(error));
    }
    if (!content || crc32(content) !== directory[index]?.crc) throw damaged('its checksum is wrong');
    return content;
  }

  return listing.flatMap((listed, index) => {
    const info = { ...listed, name: directory[index]?.name ?? listed.name };
    const path = tidyPath(info.name);
    return path && !/[/\\]$/.test(info.name)
      ? [{ path, size: info.originalSize, read: async () => extract(info, index) }]
      : [];
  });
}
