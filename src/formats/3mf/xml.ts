import { Parser } from 'htmlparser2';
import { narrowText } from '../encoding.ts';
import { ReadError, truncated } from '../limits.ts';

export type Attributes = Record<string, string | undefined>;

const CHUNK_BYTES = 2 ** 20;

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/**
 * Streams a part's elements, by their names without prefix. No entity that the file declares is expanded.
 * A ReadError thrown by `onOpen` gets the part and the line put in front.
 */
export function readXml(
  original: Uint8Array,
  part: string,
  onOpen: (name: string, attributes: Attributes) => void,
  progress?: (share: number) => void,
): void {
  const bytes = narrowText(original);
  let depth = 0;
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        if (++depth > 100) throw new ReadError('elements are nested more than 100 deep.');
        onOpen(localName(name), attributes);
      },
      onclosetag() {
        depth--;
      },
    },
    { xmlMode: true },
  );
  const decoder = new TextDecoder();
  let [lines, characters] = [1, 0];
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    const text = decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true });
    const linesBefore = (end: number) => lines + (text.slice(0, Math.max(0, end)).match(/\n/g)?.length ?? 0);
    try {
      parser.write(text);
    } catch (error) {
      throw error instanceof ReadError
        ? new ReadError(`On line ${linesBefore(parser.startIndex - characters)} of ${part}, ${error.message}`)
        : error;
    }
    lines = linesBefore(text.length);
    characters += text.length;
    progress?.(at / bytes.length);
  }
  if (depth > 0 || !characters) throw truncated(`${part} breaks off on line ${lines}`);
}
