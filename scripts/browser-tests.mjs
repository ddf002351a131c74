// Runs the Playwright tests, with any arguments passed on, in a browser that is known to be there.
import { spawnSync } from 'node:child_process';
import { findBrowser } from './browser.mjs';

process.env.MESHWALK_BROWSER = await findBrowser();
const command = ['node_modules/@playwright/test/cli.js', 'test', ...process.argv.slice(2)];
process.exit(spawnSync(process.execPath, command, { stdio: 'inherit' }).status ?? 1);
