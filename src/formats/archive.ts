import { Gunzip, type UnzipFileInfo, unzipSync } from 'fflate';
import { byteSize, messageOf } from '../mesh/words.ts';
import type { Entry } from './bundle.ts';
import { viewOf } from './encoding.ts';
import { explainFailure, LIMITS, ReadError, truncated } from './limits.ts';
import { tidyPath } from './paths.ts';

/** Deflate cannot pack tighter than about 1,032 to 1. */
const TIGHTEST_RATIO = 1100;
const [DIRECTORY_RECORD, RECORD_BYTES] = [0x02014b50, 46];

const tooLarge = (name: string) =>
  new ReadError(`“${name}” unpacks to more than the limit of ${byteSize(LIMITS.unpackedBytes)}.`);

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array, before = 0): number {
  let crc = ~before;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc;
}

/** fflate checks no checksum and tells of no encryption, so both are read from the directory, which ends the archive. */
function directoryOf(bytes: Uint8Array, entries: number) {
  const view = viewOf(bytes);
  const records: { crc: number; encrypted: boolean }[] = [];
  for (let at = bytes.length - RECORD_BYTES; at >= 0 && records.length < entries; at--) {
    if (view.getUint32(at, true) === DIRECTORY_RECORD)
      records.push({ crc: view.getInt32(at + 16, true), encrypted: Boolean(bytes[at + 8] & 1) });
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

  function extract({ name, size, originalSize }: UnzipFileInfo, index: number): Uint8Array {
    if (directory[index]?.encrypted)
      throw new ReadError(`“${name}” is locked with a password. Unpack the archive first.`);
    unpacked += originalSize;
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

  return listing.flatMap((info, index) => {
    const path = tidyPath(info.name);
    return path && !/[/\\]$/.test(info.name) ? [{ path, read: async () => extract(info, index) }] : [];
  });
}

export function gunzip(bytes: Uint8Array, name: string): Uint8Array {
  const chunks: Uint8Array[] = [];
  let [size, crc] = [0, 0];
  const stream = new Gunzip((chunk) => {
    size += chunk.length;
    if (size > LIMITS.unpackedBytes) throw tooLarge(name);
    crc = crc32(chunk, crc);
    chunks.push(chunk);
  });
  stream.onmember = () => {
    crc = 0;
  };
  try {
    for (let at = 0; at < bytes.length; at += 65536)
      stream.push(bytes.subarray(at, at + 65536), at + 65536 >= bytes.length);
  } catch (error) {
    throw error instanceof ReadError
      ? error
      : truncated(`its gzip data is damaged or breaks off (${messageOf(error)})`);
  }
  if (bytes.length < 18 || viewOf(bytes).getInt32(bytes.length - 8, true) !== crc)
    throw truncated(`the gzip checksum before byte ${bytes.length} is wrong`);
  const whole = new Uint8Array(size);
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}
