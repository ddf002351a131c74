// Binary STL has no marks between its records. Where the length is not what the count implies, each way in which writers
// are known to stray is tried, and is believed only if the numbers then look like triangles.
import type { Point } from '../mesh/mesh.ts';
import { areaNormal, dot } from '../mesh/vector.ts';
import { counted, grouped } from '../mesh/words.ts';
import { checkClaim } from './binary.ts';
import { isBlank, viewOf } from './encoding.ts';
import { ReadError } from './limits.ts';

export const HEADER_BYTES = 84;
export const TRIANGLE_BYTES = 50;
const FLOAT_BYTES = 48;
const LONGEST_HEADER = 1024;
const [LF, CR] = [10, 13];

/** The length agrees exactly with the count in the header. The word "solid" proves nothing: binary files use it too. */
export const hasBinaryStlSize = (bytes: Uint8Array, length = bytes.length): boolean =>
  bytes.length >= HEADER_BYTES && HEADER_BYTES + TRIANGLE_BYTES * viewOf(bytes).getUint32(80, true) === length;

export interface Reading {
  /** With the records where the standard puts them. */
  file: Uint8Array;
  faces: number;
  warning?: string;
  extra?: string;
  /** No count bears it out, so its normals must. */
  unconfirmed?: boolean;
}

function repacked(
  bytes: Uint8Array,
  faces: number,
  startOf: (face: number) => number,
  kept: number,
  warning: string,
): Reading {
  const file = new Uint8Array(HEADER_BYTES + TRIANGLE_BYTES * faces);
  for (let f = 0; f < faces; f++)
    file.set(bytes.subarray(startOf(f), startOf(f) + kept), HEADER_BYTES + TRIANGLE_BYTES * f);
  return { file, faces, warning };
}

/** Where the records start, if each is followed by as many bytes as its last field says. */
function startsWithPayloads(bytes: Uint8Array, claimed: number): number[] | undefined {
  const view = viewOf(bytes);
  const starts: number[] = [];
  let at = HEADER_BYTES;
  for (
    ;
    starts.length < claimed && at + TRIANGLE_BYTES <= bytes.length;
    at += TRIANGLE_BYTES + view.getUint16(at + FLOAT_BYTES, true)
  )
    starts.push(at);
  return starts.length === claimed && at === bytes.length ? starts : undefined;
}

function* readingsOf(bytes: Uint8Array): Generator<Reading> {
  const view = viewOf(bytes);
  const claimed = view.getUint32(80, true);
  const body = bytes.length - HEADER_BYTES;
  const extra = 'data after each STL triangle';
  const starts = startsWithPayloads(bytes, claimed);
  if (starts)
    yield {
      ...repacked(
        bytes,
        claimed,
        (f) => starts[f],
        FLOAT_BYTES,
        'The triangles carry data of their own, which was skipped.',
      ),
      extra,
    };
  const stride = body / claimed;
  if (Number.isInteger(stride) && stride >= FLOAT_BYTES && stride < 2 * TRIANGLE_BYTES) {
    const warning = `The triangles take ${stride} bytes each, not ${TRIANGLE_BYTES}, and were read so.`;
    yield {
      ...repacked(bytes, claimed, (f) => HEADER_BYTES + stride * f, FLOAT_BYTES, warning),
      extra: stride > 52 ? extra : undefined,
    };
  }
  for (
    let start = bytes.length % TRIANGLE_BYTES;
    start < Math.min(LONGEST_HEADER, bytes.length);
    start += TRIANGLE_BYTES
  ) {
    const faces = (bytes.length - start) / TRIANGLE_BYTES;
    const isCounted = start >= 4 && view.getUint32(start - 4, true) === faces;
    if (!isCounted && start !== 80) continue;
    const warning = isCounted
      ? `The header takes ${start} bytes, not ${HEADER_BYTES}.`
      : 'The header has no count of triangles.';
    yield {
      ...repacked(
        bytes,
        faces,
        (f) => start + TRIANGLE_BYTES * f,
        TRIANGLE_BYTES,
        `${warning} All ${grouped(faces)} were read.`,
      ),
      unconfirmed: !isCounted,
    };
  }
  if (bytes.includes(LF) && bytes.every((byte, i) => byte !== LF || bytes[i - 1] === CR)) {
    const file = bytes.filter((byte, i) => byte !== CR || bytes[i + 1] !== LF);
    const warning = 'The file was copied as text, which added a byte to each line feed. That was undone.';
    if (hasBinaryStlSize(file)) yield { file, faces: viewOf(file).getUint32(80, true), warning };
  }
  const end = HEADER_BYTES + TRIANGLE_BYTES * claimed;
  if (end > bytes.length) return;
  const padded = isBlank(bytes.subarray(end));
  const held = Math.floor(body / TRIANGLE_BYTES);
  if (!padded && held > claimed && (body % TRIANGLE_BYTES === 0 || !claimed)) {
    const warning = `The header says ${counted(claimed, 'triangle')}, but the file holds ${grouped(held)}. All were read.`;
    yield { file: bytes, faces: held, warning, unconfirmed: body % TRIANGLE_BYTES > 0 };
  }
  if (claimed || padded)
    yield {
      file: bytes,
      faces: claimed,
      warning: padded ? undefined : `The triangles end at byte ${end}; the rest was left out.`,
    };
}

/** Bytes out of step make floats of any size. */
const isWild = (value: number) => value !== 0 && !(Math.abs(value) > 1e-37 && Math.abs(value) < 1e18);

function verdictOn(view: DataView, record: number): 'fits' | 'silent' | 'differs' | 'wild' {
  const [normal, ...points] = [0, 12, 24, 36].map(
    (at) => [0, 4, 8].map((axis) => view.getFloat32(record + at + axis, true)) as Point,
  );
  const facing = areaNormal(points);
  const isUnit = Math.abs(dot(normal, normal) - 1) < 0.01 && !normal.some(isWild);
  if (isUnit && dot(normal, facing) ** 2 > 0.9 * dot(facing, facing)) return 'fits';
  if (points.some((point) => point.some(isWild))) return 'wild';
  return normal.every((value) => value === 0) || !dot(facing, facing) ? 'silent' : 'differs';
}

/** The first record that is out of step, or −1. Many writers' normals are all wrong, but none stop being right half way. */
function firstStray({ file, faces, unconfirmed }: Reading): number {
  const view = viewOf(file);
  let [fitting, differing, run, first] = [0, 0, 0, -1];
  for (let f = 0; f < faces; f++) {
    const verdict = verdictOn(view, HEADER_BYTES + TRIANGLE_BYTES * f);
    if (verdict === 'wild' || (unconfirmed && !f && verdict === 'differs')) return f;
    if (verdict === 'fits') [fitting, run] = [fitting + 1, 0];
    if (verdict === 'differs') [differing, run, first] = [differing + 1, run + 1, run ? first : f];
  }
  const slipped = run > 1 && fitting > 4 * (differing - run);
  return slipped || (unconfirmed && differing > 0.1 * faces) ? first : -1;
}

/** Bytes added among the records leave the later ones in step with the file's end. Returns the first of those, or −1. */
function firstInStepWithEnd({ file, faces }: Reading): number {
  const view = viewOf(file);
  const excess = file.length - HEADER_BYTES - TRIANGLE_BYTES * faces;
  const fits = (face: number, shift: number) =>
    verdictOn(view, HEADER_BYTES + TRIANGLE_BYTES * face + shift) === 'fits';
  let [first, gained] = [faces, 0];
  while (excess && first > 0 && fits(first - 1, excess)) gained += Number(!fits(--first, 0));
  return gained && faces - first > 1 ? first : -1;
}

/** The file's triangles as standard records, or an error. Never a guess that gives garbage. */
export function linedUp(bytes: Uint8Array): Reading {
  const claimed = viewOf(bytes).getUint32(80, true);
  if (hasBinaryStlSize(bytes)) return { file: bytes, faces: claimed };
  let stray = 0;
  for (const reading of readingsOf(bytes)) {
    stray = firstStray(reading);
    if (stray < 0) stray = firstInStepWithEnd(reading);
    if (stray < 0) return reading;
  }
  checkClaim(claimed, 'STL triangles', TRIANGLE_BYTES * claimed, bytes, HEADER_BYTES);
  throw new ReadError(
    `From byte ${HEADER_BYTES + TRIANGLE_BYTES * stray} on, the records of this binary STL do not line up: bytes were added or lost. Export or download it again.`,
  );
}
