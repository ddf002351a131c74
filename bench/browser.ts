import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Page } from '@playwright/test';
// @ts-expect-error A script without types.
import { launchBrowser } from '../scripts/browser.mjs';
import { torusOf, withFile } from './meshes.ts';
import { installProbe } from './page-probe.ts';
import { median } from './timing.ts';

const SWITCHES = ['winged-edge', 'star-vertex', 'half-edge-linked', 'separate-triangles', 'half-edge'];

/** Until the work is done, and the software renderer has stopped drawing. */
async function still(page: Page): Promise<void> {
  for (let last = -1; ; ) {
    await page.waitForTimeout(500);
    await page.locator('.task').waitFor({ state: 'detached' });
    const draws = await page.evaluate(async () => {
      for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame);
      return probe.draws;
    });
    if (draws === last) return;
    last = draws;
  }
}

async function measure(page: Page, triangles: number, path: string, switches: string[]): Promise<object[]> {
  const debug = await page.context().newCDPSession(page);
  await debug.send('Performance.enable');
  const totals = async () => {
    const { metrics } = await debug.send('Performance.getMetrics');
    const { webglMs, uploadedBytes } = await page.evaluate(() => probe);
    return {
      uploadedBytes,
      ms: 1000 * (metrics.find(({ name }) => name === 'ScriptDuration')?.value ?? NaN) - webglMs,
    };
  };
  const rows: object[] = [];
  const blocking = async (work: string, act: () => Promise<unknown>) => {
    await page.evaluate(() => Object.assign(probe, { longestTaskMs: 0 }));
    await act();
    await still(page);
    rows.push({ triangles, work, longestTaskMs: await page.evaluate(() => probe.longestTaskMs) });
  };
  const small = async (work: string, act: () => Promise<unknown>, prepare?: (turn: number) => Promise<unknown>) => {
    const turns = [];
    for (let turn = 0; turn < (switches.length ? 5 : 1); turn++) {
      await prepare?.(turn);
      await still(page);
      const [before, travel] = [await totals(), await page.locator('.travel').textContent()];
      await act();
      await still(page);
      const after = await totals();
      if (travel === (await page.locator('.travel').textContent())) throw new Error(`The ${work} moved nothing.`);
      turns.push({ ms: after.ms - before.ms, bytes: after.uploadedBytes - before.uploadedBytes });
    }
    const uploadedBytes = Math.max(...turns.map(({ bytes }) => bytes));
    rows.push({ triangles, work, scriptMs: median(turns.map(({ ms }) => ms)), uploadedBytes });
  };

  await blocking('load', () => page.getByLabel('Open mesh').setInputFiles(path));
  await page.getByLabel('Go to').fill('v1000');
  await page.keyboard.press('Enter');
  await still(page);
  await small('step', () => page.keyboard.press('n'));
  await small(
    'pick',
    () => page.mouse.down().then(() => page.mouse.up()),
    (turn) => page.mouse.move(300 + 40 * turn, 300 + 20 * (turn % 2)),
  );
  for (const id of switches)
    await blocking(`switch to ${id}`, () => page.getByLabel('Structure', { exact: true }).selectOption(id));
  return rows;
}

export async function browser(): Promise<object[]> {
  const server = spawn(process.execPath, ['dist/node/meshwalk.js', '--no-open', '--port', '0']);
  const chromium = await launchBrowser();
  try {
    const [address] = /http\S+/.exec(String(await once(server.stdout, 'data'))) ?? [''];
    const rows: object[] = [];
    for (const triangles of [1e6, 1e7].filter((count) => count <= Number(process.env.LARGEST ?? 1e7))) {
      const page: Page = await chromium.newPage({ reducedMotion: 'reduce', serviceWorkers: 'block' });
      page.setDefaultTimeout(600_000);
      await page.addInitScript(installProbe);
      await page.goto(address);
      await still(page);
      const switches = triangles > 1e6 ? [] : SWITCHES;
      rows.push(
        ...(await withFile(torusOf(triangles, false), 'obj', (path) => measure(page, triangles, path, switches))),
      );
      await page.close();
    }
    return rows;
  } finally {
    server.kill();
    await chromium.close();
  }
}
