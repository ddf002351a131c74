// A file is often several times the size of its mesh, and filling that much memory takes nearly as long as parsing it.

/** A file that is read a piece at a time. A piece need stay as it is only until the next is asked for. */
export interface Pieces {
  length: number;
  /** Up to the file's end. */
  at(start: number, length: number): Uint8Array;
  /** How much of a text is worth taking at once. */
  size: number;
}

export const inOnePiece = (bytes: Uint8Array): Pieces => ({
  length: bytes.length,
  at: (start, length) => bytes.subarray(start, start + length),
  size: bytes.length,
});

const [LF, BACKSLASH] = [10, 92];

/** The length of the whole lines that some bytes start with. A backslash may carry a line on, so they never end on a line with one. */
export function wholeLines(bytes: Uint8Array): number {
  let end = bytes.lastIndexOf(LF) + 1;
  for (let at = end - 2; at >= 0; at--) {
    if (bytes[at] === LF && !bytes.subarray(at, end).includes(BACKSLASH)) return end;
    if (bytes[at] === LF) end = at + 1;
  }
  return 0;
}

/** A text in pieces of whole lines, each with the byte at which it starts. */
export function* linesIn(file: Pieces): Generator<[bytes: Uint8Array, start: number]> {
  for (let start = 0, size = file.size; start < file.length; ) {
    const bytes = file.at(start, size);
    const length = start + size >= file.length ? bytes.length : wholeLines(bytes);
    if (length) yield [bytes.subarray(0, length), start];
    else size *= 2;
    start += length;
  }
}
