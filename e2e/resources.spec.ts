import { gzipSync } from 'node:zlib';
import { installProbe } from '../bench/page-probe.ts';
import { expect, test, torusFile } from './app.ts';

/** What the probe counted during `act`, and until the page is still. */
async function during(app, act) {
  const read = async () => {
    await app.settled();
    await app.page.waitForTimeout(400);
    return app.page.evaluate(() => ({ ...probe }));
  };
  const before = await read();
  await act();
  return Object.fromEntries(Object.entries(await read()).map(([key, value]) => [key, value - before[key]]));
}

/** Loose triangles, three on each edge: defects in proportion. */
const books = (count) => [
  'books.obj',
  Array.from(
    { length: count },
    (_, x) =>
      `v ${x} 0 0\nv ${x} 1 0\nv ${x} 0 1\nv ${x} 0 -1\nv ${x + 0.5} 0 0\nf -5 -4 -3\nf -5 -4 -2\nf -5 -4 -1\n`,
  ).join(''),
];

test.describe('with WebGL counted', () => {
  test.beforeEach(async ({ app, page }) => {
    await page.addInitScript(installProbe);
    await app.visit();
  });

  test('a pick or a step uploads little, and nothing is drawn while idle', async ({ app, page }) => {
    await app.open(await torusFile(400, 100));
    await app.goTo('v5');
    const used = await during(app, async () => {
      await app.goTo('v20000');
      await app.press('n', 'r', 's');
    });
    expect(used.draws).toBeGreaterThan(0);
    // The mesh's positions alone are 480,000 bytes.
    expect(used.uploadedBytes).toBeLessThan(20_000);
    expect((await during(app, () => page.waitForTimeout(1000))).draws).toBe(0);
  });

  test('an edit uploads little, and so does an undo, and a new face can be picked', async ({ app }) => {
    await app.open(await torusFile(200, 50));
    await app.goTo('v5');
    await app.openTool('Edit');
    const used = await during(app, async () => {
      for (const button of ['Split the face', 'Undo', 'Redo']) {
        await app.click(button);
        await app.idle();
      }
    });
    // The mesh's positions alone are 120,000 bytes.
    expect(used.uploadedBytes).toBeLessThan(20_000);
    await expect(app.region('Summary')).toContainText('20,002');
    await app.field('Pick').selectOption('face');
    // The camera looks at v5, which now has a new face among its seven, so the pointer goes round it.
    const box = await app.canvas.boundingBox();
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
    let turn = 0;
    await expect(async () => {
      await app.page.mouse.move(x + 18 * Math.cos(turn), y + 18 * Math.sin(turn++));
      await expect(app.page.locator('.hover-name')).toHaveText(/^face f2000[01]$/, { timeout: 300 });
    }).toPass({ intervals: [0] });
  });

  test('draw calls do not grow with the mesh or its defects', async ({ app, page }) => {
    const perFrame = [];
    for (const count of [1000, 10_000]) {
      await app.open(books(count));
      await app.canvas.hover({ position: { x: 5, y: 200 } });
      const { draws, frames } = await during(app, () => page.mouse.wheel(0, 50));
      perFrame.push(draws / frames);
    }
    expect(perFrame[0]).toBeLessThan(30);
    expect(perFrame[1]).toBeLessThanOrEqual(perFrame[0]);
  });

  test('thirty meshes in a row leave no buffer, texture or array behind', async ({ app, page }) => {
    test.slow();
    const file = await torusFile(100, 50);
    const debug = await page.context().newCDPSession(page);
    const heap = async () => {
      await app.settled();
      for (let i = 0; i < 2; i++) await debug.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize } = await debug.send('Runtime.getHeapUsage');
      return usedSize + backingStorageSize;
    };
    const openAndWeigh = async (name) => {
      await app.open([name, file[1]]);
      await app.expectMesh(name);
      // Once its memory is measured, a new mesh starts its last job.
      await expect(app.region('Memory')).toContainText('Quad-edge');
      await app.idle();
      return heap();
    };
    for (const i of [1, 2, 3]) await openAndWeigh(`warm-up-${i}.ply`);
    // Weighed after each, because a worker that happens to end would hide what it had kept alive.
    const weights = [];
    const counted = await during(app, async () => {
      for (let i = 0; i < 30; i++) weights.push(await openAndWeigh(`torus-${i}.ply`));
    });
    expect(counted).toMatchObject({ liveBuffers: 0, liveTextures: 0 });
    // Each mesh that was kept would add 1.3 MB.
    expect(Math.max(...weights) - Math.min(...weights)).toBeLessThan(2.5e6);
  });
});

test('the first screen needs at most 350 kB of gzipped script', async ({ app, page }) => {
  const scripts = new Set();
  page.context().on('request', (request) => /\.(js|wasm)$/.test(request.url()) && scripts.add(request.url()));
  await app.visit();
  await expect(app.region('Memory')).toContainText('Quad-edge');
  let bytes = 0;
  for (const url of scripts) bytes += gzipSync(await (await page.request.get(url)).body()).length;
  expect([...scripts].join()).toContain('mesh-worker');
  expect(bytes).toBeLessThan(350_000);
});

test('under a sub-path, the page runs no inline or outside script', async ({ app, page, host }) => {
  host.files['/outside.js'] = { body: 'window.ran = true' };
  await app.visit(host.app);
  const refused = await page.evaluate(
    (outside) =>
      Promise.all(
        [{ src: outside }, { text: 'window.ran = true' }].map(
          (script) =>
            new Promise((resolve) => {
              const element = Object.assign(document.createElement('script'), script);
              element.onerror = () => resolve(true);
              element.addEventListener('securitypolicyviolation', () => resolve(true));
              document.body.append(element);
            }),
        ),
      ),
    `${host.origin.replace('127.0.0.1', 'localhost')}/outside.js`,
  );
  expect([refused, await page.evaluate(() => window.ran)]).toEqual([[true, true], undefined]);
});
