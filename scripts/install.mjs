// Installs the locked dependencies, unless they are already there.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const packagesOf = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {});
const installed = packagesOf('node_modules/.package-lock.json');
const missing = Object.entries(packagesOf('package-lock.json')).some(
  ([path, { version, optional }]) => path && !optional && installed[path]?.version !== version,
);
// Standard output stays clean for commands that print JSON.
if (missing) execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { stdio: [0, 2, 2] });
