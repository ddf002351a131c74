import { bytesFromBase64 } from '../../formats/encoding.ts';
import { grouped } from '../../mesh/words.ts';
import { checkVersion, parseScene, type Scene, VERSION } from './format.ts';

/** Longer links are cut by mail and chat programs. */
export const LONGEST_LINK_MADE = 30_000;
const LONGEST_LINK_READ = 500_000;
const LARGEST_SCENE_BYTES = 4_000_000;

export function charactersOf(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return text;
}

/** `#s=`, the version, a dot, and the scene's JSON, deflated with a checksum and in URL-safe base 64. */
export async function encodeScene(scene: Scene): Promise<string> {
  const packed = new Blob([JSON.stringify(scene)]).stream().pipeThrough(new CompressionStream('deflate'));
  const base64 = btoa(charactersOf(new Uint8Array(await new Response(packed).arrayBuffer())));
  return `#s=${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** Gives nothing if it would unpack to more than the limit. */
async function inflate(base64: string): Promise<string | undefined> {
  const packed = bytesFromBase64(base64.replaceAll('-', '+').replaceAll('_', '/'), 'the link');
  const reader = new Blob([packed]).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0, chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length;
    if (size > LARGEST_SCENE_BYTES) return reader.cancel().then(() => undefined);
    chunks.push(chunk.value);
  }
  return new Blob(chunks).text();
}

export async function decodeScene(hash: string): Promise<Scene> {
  if (hash.length > LONGEST_LINK_READ)
    throw new Error(`It is too large: over ${grouped(LONGEST_LINK_READ)} characters.`);
  const [, version, base64 = ''] = /^#s=(\d+)\.([\w-]*)/.exec(hash) ?? [];
  checkVersion(Number(version));
  const value = await inflate(base64)
    .then((json) => json && JSON.parse(json))
    .catch(() => {
      throw new Error('It is damaged, or was cut short. Ask for the whole link again.');
    });
  if (value === undefined) throw new Error('It is too large once unpacked.');
  return parseScene(value);
}
