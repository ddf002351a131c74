import { expect, test, torusFile } from './app.ts';

const large = () => torusFile(250, 200);

/** Reloads with mesh workers that wait, before they finish a large mesh, until the returned function is called. */
async function holdAfterPreview(app) {
  const prelude = `{ const read = Blob.prototype.arrayBuffer, slice = Blob.prototype.slice;
    const word = new Promise((hear) => { new BroadcastChannel('test').onmessage = hear; });
    Blob.prototype.slice = function (...range) {
      const part = slice.apply(this, range);
      part.arrayBuffer = () => word.then(() => read.call(part));
      return part;
    }; }`;
  await app.page.route(/mesh-worker.*\.js$/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: prelude + (await response.text()) });
  });
  await app.visit();
  return () => app.page.evaluate(() => new BroadcastChannel('test').postMessage('go'));
}

async function showPreview(app) {
  const [name, buffer] = await large();
  await app.field('Open mesh').setInputFiles({ name, mimeType: 'application/octet-stream', buffer });
  await expect(app.region('Summary')).toBeHidden({ timeout: 30_000 });
}

test('a large mesh shows before it is inspected, alone, and cancelling brings the old one back', async ({
  app,
}) => {
  test.slow();
  const release = await holdAfterPreview(app);
  await app.press('n');
  await app.settled();
  const [travel, label] = [await app.region('Travel').textContent(), await app.labelBox('v0')];
  await showPreview(app);
  await expect(app.label('v0')).toHaveCount(0);
  await expect(app.region('Travel')).toBeHidden();
  expect(await app.pixels('boundaryEdges')).toBe(0);
  await app.press('n');
  await app.click('Cancel');
  await app.expectMesh('Flat patch');
  await expect(app.region('Travel')).toHaveText(travel);
  await app.settled();
  expect((await app.labelBox('v0')).x).toBeCloseTo(label.x, 0);

  await showPreview(app);
  await expect(async () => {
    await release();
    await expect(app.region('Summary')).toContainText('100,000', { timeout: 500 });
  }).toPass();
});

test('after edits of a large mesh, the counts are a fresh inspection’s, also after a reload', async ({
  app,
  page,
}) => {
  test.slow();
  await app.open(await large());
  await app.goTo('v7');
  await app.openTool('Edit');
  const click = async (...buttons) => {
    for (const button of buttons) {
      await app.click(button);
      await app.idle();
    }
  };
  await click('Split the edge', 'Flip', 'Split the face', 'Flip');
  await expect(page.locator('.refusal')).toBeVisible();
  // A refusal hands its spares back. The edit after an undo finds none, and copies its arrays.
  await click('Split the edge', 'Undo', 'Undo', 'Undo', 'Delete the face');
  const counts = async () => {
    await app.idle();
    return (await app.region('Summary').textContent()).replace(/^.*?Vertices/, '');
  };
  const shown = await counts();
  expect(shown).toMatch(/^\s*50,001\s*Edges\s*150,003\s*Faces\s*100,001.*Boundary loops\s*1/);
  await expect
    .poll(() =>
      page.evaluate(async () => {
        const done = (request) =>
          new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
        const kept = await done(
          (await done(indexedDB.open('meshwalk'))).transaction('work').objectStore('work').getAll(),
        );
        return kept.find(({ changes }) => changes)?.changes.mesh.corners.blob?.size;
      }),
    )
    .toBe(12 * 100_001);
  page.on('dialog', (dialog) => dialog.accept());
  await page.reload();
  await expect(app.region('Summary')).toContainText('100,001', { timeout: 60_000 });
  expect(await counts()).toBe(shown);
});
