import { roundDecimal } from './decimal.ts';
import { decodeText, invisibleLength } from './encoding.ts';
import { ReadError, truncated } from './limits.ts';
import type { ReadContext, Soup } from './soup.ts';

const [LF, CR, SPACE, HASH, PLUS, COMMA, MINUS, DOT, SLASH, ZERO, BACKSLASH] = [
  10, 13, 32, 35, 43, 44, 45, 46, 47, 48, 92,
];
const LOWER_CASE = 32;
const DELETE = 127;
/** How programs print a value that they have lost. */
const LOST_VALUE = /^\s*[+-]?(q?nan|inf|1\.#)/i;

/** Reads words and numbers from the bytes of a text file, keeping count of lines. */
export class Scanner {
  bytes: Uint8Array;
  /** Where `bytes` start, if they are only a piece of the file. */
  private offset = 0;
  at = 0;
  line = 1;
  /** The latest line with a decimal point. */
  dotLine = 0;
  /** Called with the scanner at each comment that starts a line. */
  onComment?: () => void;
  private reportedLine = 0;
  private commaLine = 0;

  private readonly progress?: ReadContext['progress'];

  constructor(bytes: Uint8Array, progress?: ReadContext['progress']) {
    this.bytes = bytes;
    this.progress = progress;
  }

  /** Goes on with the next piece of the file, which starts a line. */
  resume(bytes: Uint8Array, offset: number): void {
    this.bytes = bytes;
    this.offset = offset;
    this.at = 0;
  }

  /** The next byte that is not blank. A line's end, a comment and the file's end all give LF. */
  peek(): number {
    const { bytes } = this;
    for (let at = this.at; ; at++) {
      const byte = at < bytes.length ? bytes[at] : LF;
      if (byte <= SPACE && byte !== LF && byte !== CR) continue;
      this.at = at;
      if (byte === CR || byte === HASH) return LF;
      if ((byte !== BACKSLASH && byte < DELETE) || !this.skipRareBlank()) return byte;
      at = this.at - 1;
    }
  }

  private skipRareBlank(): boolean {
    const { bytes } = this;
    if (bytes[this.at] !== BACKSLASH) {
      const length = invisibleLength(bytes, this.at);
      this.at += length;
      return length > 0;
    }
    let after = this.at + 1;
    while (bytes[after] === SPACE || bytes[after] === 9) after++;
    if (bytes[after] !== LF && bytes[after] !== CR) return false;
    this.nextLine();
    return true;
  }

  atLineEnd(): boolean {
    return this.peek() === LF;
  }

  nextLine(): void {
    const { bytes } = this;
    let { at } = this;
    while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
    if (at >= bytes.length) {
      this.at = bytes.length;
      return;
    }
    if (bytes[at] === CR) {
      // Text converted twice has CR CR LF.
      if (bytes[at + 1] === CR && bytes[at + 2] === LF) at++;
      if (bytes[at + 1] === LF) at++;
    }
    this.at = at + 1;
    if (++this.line < this.reportedLine + 65_536) return;
    this.reportedLine = this.line;
    this.progress?.(at / bytes.length);
  }

  /** Moves past blank lines and comments. False at the end of the file. */
  findText(): boolean {
    while (this.peek() === LF) {
      if (this.at >= this.bytes.length) return false;
      if (this.bytes[this.at] === HASH) this.onComment?.();
      this.nextLine();
    }
    return true;
  }

  /** Takes the given lower-case word, in any case, if it comes next. */
  take(word: string): boolean {
    const { bytes, at } = this;
    for (let i = 0; i < word.length; i++) if ((bytes[at + i] | LOWER_CASE) !== word.charCodeAt(i)) return false;
    if (!this.endsToken(at + word.length)) return false;
    this.at += word.length;
    return true;
  }

  private endsToken(at: number): boolean {
    if (at >= this.bytes.length) return true;
    const byte = this.bytes[at];
    if (byte <= SPACE || byte === HASH || byte === BACKSLASH) return true;
    return byte >= DELETE && invisibleLength(this.bytes, at) > 0;
  }

  skipWord(): void {
    if (this.peek() === LF) return;
    // The last byte of “à” in UTF-8 is also a no-break space in one byte.
    do this.at++;
    while (!this.endsToken(this.at) || (this.bytes[this.at] >> 6 === 2 && this.bytes[this.at - 1] > DELETE));
  }

  word(longest = 40): string {
    this.peek();
    const start = this.at;
    this.skipWord();
    return decodeText(this.bytes.subarray(start, Math.min(this.at, start + longest)));
  }

  restOfLine(): string {
    const { bytes, at: start } = this;
    while (this.at < bytes.length && bytes[this.at] !== LF && bytes[this.at] !== CR) this.at++;
    const text = decodeText(bytes.subarray(start, Math.min(this.at, start + 1000)));
    return text.replace(/\p{Cc}/gu, ' ').trim();
  }

  /** A whole number. OBJ's texture and normal indices, after a slash, are passed over. */
  integer(what: string): number {
    const first = this.peek();
    const { bytes } = this;
    const start = first === MINUS || first === PLUS ? this.at + 1 : this.at;
    let at = start;
    let value = 0;
    for (; at < bytes.length && (bytes[at] - ZERO) >>> 0 < 10; at++) value = 10 * value + bytes[at] - ZERO;
    if (at > start && at < bytes.length && bytes[at] === SLASH) {
      while (at < bytes.length && bytes[at] >= MINUS && bytes[at] <= ZERO + 9) at++;
    }
    if (at === start || !this.endsToken(at)) return this.respelledInteger(what);
    this.at = at;
    return first === MINUS ? -value : value;
  }

  /** Such as 3.0 or 1e3. A comma is refused: 1,000 could mean two things. */
  private respelledInteger(what: string): number {
    const start = this.at;
    const text = this.word().replace(/,$/, '');
    if (/^[+-]?\d+(\.0*|(\.\d+)?e\+?\d+)?$/i.test(text) && Number.isInteger(Number(text))) return Number(text);
    this.at = start;
    throw this.unexpected(what);
  }

  /** A finite number, correctly rounded. If lenient, any other word is passed over, and gives NaN. */
  number(what: string, lenient = false): number {
    const first = this.peek();
    const { bytes } = this;
    const start = first === MINUS || first === PLUS ? this.at + 1 : this.at;
    let at = start;
    let lead = 0;
    let tail = 0;
    let tailDigits = 0;
    let point = -1;
    for (; at < bytes.length; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >>> 0 >= 10) {
        if (digit !== DOT - ZERO || point >= 0) break;
        point = at;
      } else if (lead < 1e14) lead = 10 * lead + digit;
      else {
        tail = 10 * tail + digit;
        tailDigits++;
      }
    }
    if (at - start === (point < 0 ? 0 : 1)) return this.respelledNumber(what, lenient);
    let exponent = point < 0 ? 0 : point + 1 - at;
    if (at < bytes.length && (bytes[at] | LOWER_CASE) === 101) {
      const sign = bytes[++at];
      if (sign === MINUS || sign === PLUS) at++;
      let power = NaN;
      for (; at < bytes.length && (bytes[at] - ZERO) >>> 0 < 10; at++) power = 10 * (power || 0) + bytes[at] - ZERO;
      exponent += sign === MINUS ? -power : power;
    }
    const value = roundDecimal(lead, tail, tailDigits, exponent);
    if (Number.isNaN(value) || !this.endsToken(at) || (bytes[at] === HASH && point >= 0 && point === at - 1)) {
      return this.respelledNumber(what, lenient);
    }
    if (point >= 0) this.dotLine = this.line;
    this.at = at;
    return first === MINUS ? -value : value;
  }

  /** Rarer spellings: a decimal comma, Fortran's D exponent, a typeset minus, a comma after, very many digits. */
  private respelledNumber(what: string, lenient: boolean): number {
    const start = this.at;
    this.skipWord();
    const spelled = decodeText(this.bytes.subarray(start, Math.min(this.at, start + 2000)));
    const text = spelled.replace(/\u2212/g, '-').replace(/,$/, '');
    // Windows programs print 1.#INF and 1.#QNAN, where the # starts no comment.
    const valid = /^[+-]?(\d+[.,]?\d*|[.,]\d+)([ed][+-]?\d+)?$/i.test(text) && this.bytes[this.at] !== HASH;
    const value = valid ? Number(text.replace(',', '.').replace(/d/i, 'e')) : NaN;
    if (!Number.isFinite(value) || this.at - start > 2000) {
      while (this.at > start && this.bytes[this.at] > SPACE) this.at++;
      if (lenient) return NaN;
      this.at = start;
      throw this.unexpected(what);
    }
    if (text.includes(String.fromCharCode(COMMA))) this.commaLine ||= this.line;
    else if (text.includes('.')) this.dotLine = this.line;
    // Among decimal points, 1,234 may well mean a thousand.
    if (this.dotLine && /^[+-]?[1-9]\d{0,2},\d{3}$/.test(text)) {
      if (lenient) return NaN;
      throw this.fault(
        `“${text}” is ambiguous in a file with decimal points. Export without thousands separators.`,
      );
    }
    return value;
  }

  /** A coordinate of the soup's next point. It may be NaN, which is a fault only if a face uses the point. */
  coordinate(what: string, soup: Soup): number {
    const start = this.at;
    const value = this.number(what, true);
    if (!Number.isNaN(value)) return value;
    if (LOST_VALUE.test(decodeText(this.bytes.subarray(start, this.at)))) {
      soup.lostPoints.append([soup.points.count, this.offset + start, this.line]);
      return NaN;
    }
    this.at = start;
    return this.number(what);
  }

  /** The error for a value that `coordinate` let pass. */
  lostCoordinate(at: number, line: number): ReadError {
    Object.assign(this, { at, line });
    return this.unexpected('a coordinate');
  }

  /** Reads x, y and z into the soup. */
  vertex(soup: Soup): void {
    soup.vertexLines.push(this.line);
    soup.points.push(
      this.coordinate('an x coordinate', soup),
      this.coordinate('a y coordinate', soup),
      this.coordinate('a z coordinate', soup),
    );
  }

  /** The numbers that come next on this line, up to the first other word. */
  numbersOnLine(): number[] {
    const numbers: number[] = [];
    while (!this.atLineEnd()) {
      const value = this.number('a number', true);
      if (Number.isNaN(value)) break;
      numbers.push(value);
    }
    return numbers;
  }

  /** The next few bytes of this line, one character each. */
  glimpse(): string {
    return String.fromCharCode(...this.bytes.subarray(this.at, this.at + 80)).replace(/[\r\n].*/s, '');
  }

  /** Another scanner that stands where this one does. */
  fork(): Scanner {
    return Object.assign(new Scanner(this.bytes, this.progress), { at: this.at, line: this.line });
  }

  /** Adds a warning for each guess that was made about the spelling. */
  confessGuesses(soup: Soup): void {
    if (this.commaLine) soup.warnings.push(`Commas were read as decimal points, first on line ${this.commaLine}.`);
  }

  fault(cause: string): ReadError {
    return new ReadError(`On line ${this.line}, ${cause}`);
  }

  /** The error for finding something other than `what` next. */
  unexpected(what: string): ReadError {
    const { line } = this;
    const start = this.at;
    this.skipWord();
    while (this.at < this.bytes.length && this.bytes[this.at] > SPACE) this.at++;
    const found = decodeText(this.bytes.subarray(start, Math.min(this.at, start + 30)))
      .replace(/\p{Cc}/gu, '?')
      .trim();
    const cutOff = this.at >= this.bytes.length;
    if (cutOff && !/^[+-]?(nan|inf)/i.test(found))
      return truncated(`it ends on line ${line}, where ${what} should be`);
    if (!found) return this.fault(`${what} is missing.`);
    const hint = /nan|inf|#ind/i.test(found) ? ' The program that wrote it lost this value: repair it there.' : '';
    return this.fault(`“${found}” stands where ${what} should be.${hint}`);
  }
}
