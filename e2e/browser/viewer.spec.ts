import { createAwkwardVolume, createVolume, expect, inVolume, test } from '../support/browser';
import { button, contents, entry, openFile } from './actions';

test('reads each encoding, shows CSV as a table and formats JSON', async ({ page, engine }) => {
  const volume = await createAwkwardVolume(engine);
  await inVolume(
    engine,
    volume,
    `cd text; printf '{"id":12345678901234567890,"a":[1]}' > one.json; (seq 5000; printf '\\200 5') > late.txt`,
  );
  const sibling = (name: string) =>
    page.getByRole('navigation', { name: 'In this folder' }).getByRole('link', { name });
  const encoding = page.getByLabel('Encoding');
  await openFile(page, volume, '/text/one.json');
  await expect(contents(page).locator('.cm-line')).toHaveText([
    '{',
    '"id": 12345678901234567890,',
    '"a": [',
    '1',
    ']',
    '}',
  ]);

  for (const [file, name] of [
    ['utf-8', 'UTF-8'],
    ['utf-8-sig', 'UTF-8 with BOM'],
    ['utf-16', 'UTF-16 LE with BOM'],
    ['cp1252', 'Windows-1252'],
  ]) {
    await sibling(`${file}.csv`).click();
    await expect(encoding).toContainText(`${name} (detected)`);
    await expect(page.getByRole('columnheader')).toHaveText(['#', 'name', 'city']);
    await expect(page.getByRole('cell')).toHaveText(['Zoë', 'München']);
  }
  await encoding.selectOption('utf-8');
  await expect(page.getByRole('cell').first()).toHaveText('Zo\ufffd');

  await openFile(page, volume, '/text/late.txt', { line: '5001' });
  await expect(contents(page).locator('[aria-current]')).toHaveText('€ 5');
});

test('opens a line deep in a file, and follows a 10 GB log from its end', async ({ page, engine }) => {
  const volume = await createVolume(engine);
  const sh = (script: string) => inVolume(engine, volume, script);
  await sh('seq -f "row %.0f" 300000 > app.log; truncate -s 10G app.log; seq -f "tail %.0f" 200 >> app.log');
  const lengths: number[] = [];
  page.on('response', (response) => {
    if (response.url().includes('/content')) lengths.push(Number(response.headers()['content-length']));
  });
  await openFile(page, volume, '/app.log', { line: '250000' });
  await expect(contents(page).locator('[aria-current]')).toHaveText('row 250000');
  await expect(contents(page).locator('[aria-current]')).toBeInViewport();
  await expect(page.locator('.cm-gutters').getByText('250000')).toBeInViewport();
  expect(lengths).toEqual([4096, 256 * 1024 + 3]);
  await expect(button(page, 'Edit')).toBeDisabled();

  await page.getByRole('radio', { name: 'Follow' }).click();
  await expect(contents(page).getByText('tail 200')).toBeInViewport();
  await sh('seq -f "more %.0f" 100 >> app.log');
  await expect(contents(page).getByText('more 100')).toBeInViewport();
  await sh('rm app.log; echo rotated > app.log');
  await expect(contents(page)).toContainText('a new file has taken this name ―――rotated');
});

test('shows where the space went', async ({ page, engine }) => {
  const volume = await createVolume(engine, {
    'a-small/note': 'x',
    'media/video/film': Buffer.alloc(3e6),
    'media/cover': Buffer.alloc(1e6),
  });
  const onDisk = await inVolume(
    engine,
    volume,
    'ln media/cover media/twin; truncate -s 2G sparse; touch -d tomorrow a-small/note; du -s -B1 | cut -f1',
  );
  await openFile(page, volume, '/');
  await expect(page.getByRole('row', { name: /media/ })).toContainText('4.0 MB');
  await expect(page.getByRole('row', { name: /sparse/ })).toContainText('2.1 GB 0 B on disk');
  await button(page, 'Size').click();
  await expect(page.getByRole('row').nth(1)).toContainText('media');
  await entry(page, 'media').click();
  await expect(page.getByRole('link', { name: 'Search here' })).toHaveAttribute(
    'href',
    `/search?volume=${volume}&path=/media`,
  );
  await page.goBack();

  await page.getByRole('tab', { name: 'Space' }).click();
  await expect(page.getByText('4.0 MB on disk')).toHaveAttribute(
    'title',
    `${Number(onDisk).toLocaleString('en')} bytes`,
  );
  const first = (table: string) => page.getByRole('table', { name: table }).getByRole('link').first();
  await expect(first('Largest files')).toHaveText('media/video/film');
  await expect(first('Recently changed')).toHaveText('a-small/note');
  await page.getByRole('radio', { name: 'File size' }).click();
  await expect(first('Largest files')).toHaveText('sparse');
  await page.getByRole('radio', { name: 'On disk' }).click();

  const treemap = page.getByRole('group', { name: 'Treemap' });
  await treemap.getByRole('link', { name: '/media/video, 3.0 MB' }).click();
  await treemap.getByRole('link', { name: '/media/video/film, 3.0 MB' }).click();
  await expect(page.getByRole('region', { name: 'File preview' })).toContainText('3.0 MB');
});
