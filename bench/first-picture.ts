// From choosing a million-triangle OBJ file to the first picture of it, here and with three's OBJLoader.
import { setTimeout } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { torusOf, withFile } from './meshes.ts';
import { still, withPages } from './pages.ts';
import { median } from './timing.ts';

const TRIANGLES = 1e6;
/** How long the user spends in the file dialog. */
const CHOOSING_MS = 1500;
const TURNS = Number(process.env.TURNS ?? 5);

async function timeToPicture(page: Page, path: string) {
  await page.evaluate(() => Object.assign(probe, { awaitsPicture: true }));
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByLabel('Open mesh').press('Space'),
  ]);
  await setTimeout(CHOOSING_MS);
  await chooser.setFiles(path);
  await page.waitForFunction((all) => probe.pictures.some(({ triangles }) => triangles >= all), TRIANGLES, {
    polling: 200,
  });
  const { inputAt, pictures } = await page.evaluate(() => probe);
  await page.close();
  const [first, full] = [pictures[0], pictures.find(({ triangles }) => triangles >= TRIANGLES) ?? pictures[0]];
  return {
    'to the first picture': { ms: first.finishedAt - inputAt, triangles: first.triangles },
    'to the picture of every triangle': { ms: full.finishedAt - inputAt, triangles: full.triangles },
  };
}

export const firstPicture = (): Promise<object[]> =>
  withFile(torusOf(TRIANGLES, false), 'obj', (path) =>
    withPages(async ({ visit }) => {
      const turns: Record<'ours' | 'peer', Awaited<ReturnType<typeof timeToPicture>>>[] = [];
      for (let turn = 0; turn < TURNS; turn++) {
        const page = await visit();
        const size = await page.locator('canvas').boundingBox();
        const ours = await timeToPicture(page, path);
        const peerPage = await visit('about:blank');
        await peerPage.addScriptTag({ path: 'dist/bench/peer-page.js' });
        await peerPage.evaluate(`peer.start(${size?.width}, ${size?.height})`);
        await still(peerPage);
        turns.push({ ours, peer: await timeToPicture(peerPage, path) });
      }
      return (['to the first picture', 'to the picture of every triangle'] as const).map((work) => {
        const [ms, peerMs] = (['ours', 'peer'] as const).map((side) =>
          median(turns.map((turn) => turn[side][work].ms)),
        );
        return { work, triangles: turns[0].ours[work].triangles, ms, peerMs, ratio: peerMs / ms };
      });
    }),
  );
