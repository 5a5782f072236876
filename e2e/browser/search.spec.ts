import { createVolume, expect, inVolume, test } from '../support/browser';

const hits = (page) => page.getByRole('table', { name: 'Hits' }).locator('tbody tr');

test.describe('on an engine of its own', () => {
  test.use({ ownEngine: {} });

  test('searches all volumes by text and name, and links to the line', async ({ page, engine }) => {
    await createVolume(engine, { 'conf/app.ini': '[db]\nhost = <b>Café</b>\n' }, { name: 'first' });
    await createVolume(engine, { 'menu.txt': Buffer.from('\ufeffcafé', 'utf16le') }, { name: 'second' });
    await page.goto('/search');
    await page.getByLabel('Containing text').fill('café');
    await page.keyboard.press('Enter');
    await expect(hits(page)).toContainText([/app.ini:2.*host = <b>Café<\/b>.*first/, /menu.txt:1.*café.*second/]);
    await expect(page.locator('mark')).toHaveText(['Café', 'café']);

    await page.getByLabel('File name').fill('app');
    await page.keyboard.press('Enter');
    await expect(page.getByText('1 hit · 1 file')).toBeVisible();
    await page.getByRole('link', { name: 'app.ini' }).click();
    await expect(page).toHaveURL('/volumes/first?path=/conf/app.ini&line=2');
    await page.goBack();
    await expect(hits(page)).toHaveCount(1);
    await page.goBack();
    await expect(page.getByLabel('File name')).toHaveValue('');
    await expect(hits(page)).toHaveCount(2);
  });
});

test('shows the caps when they are reached, within one folder', async ({ page, engine }) => {
  const files = Object.fromEntries(Array.from({ length: 101 }, (_, n) => [`logs/${n}.log`, 'again\n'.repeat(101)]));
  const volume = await createVolume(engine, { ...files, 'a.log': 'again' });
  await page.goto(`/search?volume=${volume}&path=/logs&text=again`);
  await expect(
    page.getByText(/Stopped at the cap of 10,000 hits.*more matching lines than the cap per file/),
  ).toBeVisible();
  await expect(hits(page).first()).toContainText('/logs/');
});

test('hits stream in, and a search can be cancelled', async ({ page, engine }) => {
  const volume = await createVolume(engine, { 'early.txt': 'word' });
  await inVolume(engine, volume, 'truncate -s 1T zeros');
  await page.goto(`/search?volume=${volume}&text=word`);
  await expect(page.getByText('1 binary file left out.')).toBeVisible();
  await page.getByRole('link', { name: 'Include binary files' }).click();
  await expect(page.getByText('1 hit so far')).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText('Cancelled, so there may be more hits.')).toBeVisible();
  await expect(hits(page)).toHaveCount(1);
  await engine.docker('volume', 'rm', volume);
});
