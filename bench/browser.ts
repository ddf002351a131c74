// The page's own time at a million triangles, unless TRIANGLES says otherwise: its longest pauses, a step, a pick and an edit.
import { setTimeout } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { torusOf, withFile } from './meshes.ts';
import { goTo, openMesh, still, withPages } from './pages.ts';
import { median } from './timing.ts';

const TRIANGLES = Number(process.env.TRIANGLES ?? 1e6);
const TURNS = Number(process.env.TURNS ?? 5);
/** An edit and the work that follows it are given this long. */
const EDIT_MS = 4000;
/** The engine tidies its heap once the page has been idle for eight seconds. That is left out. */
const REST_MS = 8000;
const SWITCHES = ['winged-edge', 'star-vertex', 'half-edge-linked', 'separate-triangles', 'half-edge'];

/** Returns a function that tells what the page's thread has spent so far, without running anything on it. */
async function totalsOf(page: Page) {
  const debug = await page.context().newCDPSession(page);
  await debug.send('Performance.enable');
  return async () => {
    const { metrics } = await debug.send('Performance.getMetrics');
    const ms = (metric: string) => 1000 * (metrics.find(({ name }) => name === metric)?.value ?? NaN);
    return { scriptMs: ms('ScriptDuration'), cpuMs: ms('ThreadTime') };
  };
}

/** Returns a function that runs an action, waits until the page is still, and tells what the page's thread spent. */
async function meterOf(page: Page) {
  const threadTotals = await totalsOf(page);
  async function totals() {
    const { webglMs, uploadedBytes } = await page.evaluate(() => probe);
    return { uploadedBytes, scriptMs: (await threadTotals()).scriptMs - webglMs };
  }
  return async (act: () => Promise<unknown>) => {
    await page.evaluate(() => Object.assign(probe, { longestTaskMs: 0 }));
    const before = await totals();
    await act();
    await still(page);
    const spent = await totals();
    for (const key of Object.keys(spent) as (keyof typeof spent)[]) spent[key] -= before[key];
    return { ...spent, longestTaskMs: await page.evaluate(() => probe.longestTaskMs) };
  };
}

const withTorus = (job: (page: Page, path: string) => Promise<object[]>) =>
  withFile(torusOf(TRIANGLES, false), 'obj', (path) => withPages(async ({ visit }) => job(await visit(), path)));

export const browser = (): Promise<object[]> =>
  withTorus(async (page, path) => {
    const measure = await meterOf(page);
    const rows: object[] = [];
    async function pause(work: string, act: () => Promise<unknown>) {
      rows.push({ work, longestTaskMs: (await measure(act)).longestTaskMs });
    }
    async function small(work: string, act: () => Promise<unknown>, prepare?: (turn: number) => Promise<unknown>) {
      const turns = [];
      for (let turn = 0; turn < TURNS; turn++) {
        if (prepare) await prepare(turn).then(() => still(page));
        const travel = await page.locator('.travel').textContent();
        turns.push(await measure(act));
        if (travel === (await page.locator('.travel').textContent())) throw new Error(`The ${work} moved nothing.`);
      }
      const uploadedBytes = Math.max(...turns.map((turn) => turn.uploadedBytes));
      rows.push({ work, scriptMs: median(turns.map(({ scriptMs }) => scriptMs)), uploadedBytes });
    }

    await pause('load', () => openMesh(page, path));
    await goTo(page, 'v1000');
    await small('step', () => page.keyboard.press('n'));
    const { x = 0, y = 0, width = 0, height = 0 } = (await page.locator('canvas').boundingBox()) ?? {};
    await small(
      'pick',
      () => page.mouse.down().then(() => page.mouse.up()),
      (turn) => page.mouse.move(x + width / 2 + 50 * (turn - 2), y + height / 2 + (turn % 2 ? 60 : -60)),
    );
    for (const id of SWITCHES)
      await pause(`switch to ${id}`, () => page.getByLabel('Structure', { exact: true }).selectOption(id));
    const click = (name: string) => page.getByRole('button', { name, exact: true }).click();
    await pause('open the memory map', () => click('Memory map'));
    await pause('shuffle', () => click('Shuffled'));
    await pause('trace a pass', () => page.getByLabel('Light', { exact: true }).selectOption('rings'));
    return rows;
  });

/** Each row is a split of another edge, from the key press until the follow-up work is done and the mesh is stored. */
export const edit = (): Promise<object[]> =>
  withTorus(async (page, path) => {
    const totals = await totalsOf(page);
    await openMesh(page, path);
    await page.getByRole('navigation', { name: 'Tools' }).getByRole('button', { name: 'Change' }).click();
    const summary = page.getByRole('region', { name: 'Summary' });
    // Asking the page whether it is done would add to its time, so it is left alone for a fixed while.
    async function pressAndWait(key: string) {
      await setTimeout(REST_MS);
      await page.evaluate(() => Object.assign(probe, { longestTaskMs: 0, uploadedBytes: 0 }));
      const before = await totals();
      await page.keyboard.press(key);
      await setTimeout(EDIT_MS);
      return { cpuMs: (await totals()).cpuMs - before.cpuMs, ...(await page.evaluate(() => probe)) };
    }
    const rows: object[] = [];
    for (let turn = 1; turn <= TURNS; turn++) {
      await goTo(page, `v${Math.floor((turn * TRIANGLES) / 2 / (TURNS + 1))}`);
      await page.getByRole('button', { name: 'Split the edge' }).focus();
      await still(page);
      const { cpuMs, longestTaskMs, uploadedBytes, inputAt, drawAt } = await pressAndWait('Enter');
      const waitMs = drawAt - inputAt;
      if (
        !(await summary.textContent())?.includes((TRIANGLES + 2 * turn).toLocaleString('en')) ||
        !(waitMs > 0 && waitMs < EDIT_MS / 2)
      )
        throw new Error('The edit was not shown in time.');
      rows.push({ work: `edit ${turn}`, cpuMs, longestTaskMs, uploadedBytes, waitMs });
    }
    return [...rows, { work: 'a key that does nothing', cpuMs: (await pressAndWait('Shift')).cpuMs }];
  });
