// Opens and walks a very large mesh in a tab, and reports the most memory that the browser held meanwhile.
import { readFileSync } from 'node:fs';
import type { Browser } from '@playwright/test';
import { torusOf, withFile } from './meshes.ts';
import { openMesh, still, withPages } from './pages.ts';

/** The peak that Linux has noted for the largest process of each type, in MiB. Elsewhere there are no figures. */
async function peaksOf(chromium: Browser): Promise<Record<string, number>> {
  if (process.platform !== 'linux') return {};
  const { processInfo } = await (await chromium.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const peakOf = (id: number) =>
    Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]) >> 10;
  const most = (type: string) =>
    Math.max(...processInfo.filter((each) => each.type === type).map(({ id }) => peakOf(id)));
  return { tabMiB: most('renderer'), gpuMiB: most('GPU'), browserMiB: most('browser') };
}

export function largest(): Promise<object[]> {
  const triangles = Number(process.env.TRIANGLES ?? 2e7);
  return withFile(torusOf(triangles, false), 'obj', (path) =>
    withPages(async ({ chromium, visit }) => {
      const page = await visit();
      const start = performance.now();
      await openMesh(page, path);
      const openSeconds = (performance.now() - start) / 1000;
      if (
        !(await page.getByRole('region', { name: 'Summary' }).textContent())?.includes(
          triangles.toLocaleString('en'),
        )
      )
        throw new Error('The mesh did not open.');
      const travel = page.locator('.travel');
      for (const key of ['n', 's']) {
        const before = await travel.textContent();
        await page.keyboard.press(key);
        if (before === (await travel.textContent())) throw new Error('The step moved nothing.');
      }
      // The sizes of all structures are the last thing to be worked out.
      await page.getByRole('region', { name: 'Memory' }).getByText('Quad-edge').first().waitFor();
      await still(page);
      const { mostInACall, longestTaskMs } = await page.evaluate(() => probe);
      if (mostInACall < Math.min(3 * triangles, 3e7)) throw new Error('The mesh was not drawn.');
      return [{ triangles, openSeconds, longestTaskMs, ...(await peaksOf(chromium)) }];
    }),
  );
}
