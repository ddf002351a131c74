import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Plugin } from 'vite';

/** Writes sw.js, which lists every built file and changes whenever one of them does. */
export const serviceWorker = (): Plugin => ({
  name: 'service-worker',
  writeBundle({ dir = '' }) {
    const files = readdirSync(dir, { recursive: true, encoding: 'utf8' }).filter((name) =>
      statSync(join(dir, name)).isFile(),
    );
    const hash = createHash('sha256');
    for (const name of files.sort()) hash.update(name).update(readFileSync(join(dir, name)));
    const addresses = files.map((name) => (name === 'index.html' ? './' : name.split(sep).join('/')));
    const head = `const RELEASE = '${hash.digest('hex').slice(0, 16)}';\nconst FILES = ${JSON.stringify(addresses)};\n`;
    writeFileSync(join(dir, 'sw.js'), head + readFileSync('scripts/service-worker.js', 'utf8'));
  },
});
