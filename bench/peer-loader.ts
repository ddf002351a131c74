// A process that only loads a file with three.js.
import { readFileSync } from 'node:fs';

const [path] = process.argv.slice(2);
if (path.endsWith('.obj')) {
  const { OBJLoader } = await import('three/addons/loaders/OBJLoader.js');
  new OBJLoader().parse(readFileSync(path, 'utf8'));
} else {
  const { STLLoader } = await import('three/addons/loaders/STLLoader.js');
  const { mergeVertices } = await import('three/addons/utils/BufferGeometryUtils.js');
  const { buffer, byteOffset, length } = readFileSync(path);
  // With its normals, no two faces' corners would merge.
  mergeVertices(
    new STLLoader().parse(buffer.slice(byteOffset, byteOffset + length) as ArrayBuffer).deleteAttribute('normal'),
  );
}
