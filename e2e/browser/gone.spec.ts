import type { Page } from '@playwright/test';
import { createVolume, expect, test } from '../support/browser';
import { button, choose, contents, entry, JOB_MS, openFile } from './actions';

/** As on coming back to the tab, when the page reads again all that it shows. */
const lookAgain = (page: Page) => page.evaluate(() => dispatchEvent(new Event('visibilitychange')));

// Asking for what is gone gets a 404, which Chromium logs, and that fails the test.
test('nothing asks for a file, folder or volume between its going and the page moving on', async ({ page, engine }) => {
  const volume = await createVolume(engine, { 'old/file': 'text', kept: '' });
  await page.route(/\/files\/(move|delete)/, async (route) => {
    const response = await route.fetch();
    await lookAgain(page);
    await route.fulfill({ response });
  });
  // With `deaf` set, the engine's events are late for good.
  await page.addInitScript(() => {
    const { fetch } = window;
    window.fetch = async (url, init) => {
      const response = await fetch(url, init);
      if (url !== '/api/events') return response;
      const transform = (chunk, stream) => void ('deaf' in window || stream.enqueue(chunk));
      return new Response(response.body.pipeThrough(new TransformStream({ transform })));
    };
  });

  await openFile(page, volume, '/old/file');
  await expect(contents(page)).toHaveText('text');
  await choose(page, 'Actions for this file', 'Rename');
  await page.getByLabel('New name').fill('moved');
  await button(page, 'Rename').click();
  await expect(page).toHaveURL(/path=\/old\/moved$/);

  await page.getByRole('link', { name: 'Back to folder' }).click();
  await choose(page, 'Actions for this folder', 'Delete');
  await button(page, 'Delete').click();
  await expect(entry(page, 'kept')).toBeVisible();
  await expect(entry(page, 'old')).toBeHidden();

  // The list of volumes arrives only after the job has ended.
  const listAsked = new Promise<() => Promise<void>>((resolve) => {
    void page.route(/\/volumes\?_rsc/, (route) => resolve(() => route.continue()), { times: 1 });
  });
  await page.evaluate(() => Object.assign(window, { deaf: true }));
  await choose(page, 'Volume actions', 'Delete');
  await page.getByLabel('Keep a safety copy').uncheck();
  await button(page, 'Delete').click();
  await expect(page.getByText(`Deleted ${volume}`)).toBeVisible({ timeout: JOB_MS });
  await lookAgain(page);
  await (
    await listAsked
  )();
  await expect(page.getByRole('heading', { name: 'Volumes' })).toBeVisible();
});
