import { picture } from '../demo/picture';
import { createAwkwardVolume, createVolume, expect, inVolume, output, test } from '../support/browser';
import { button, contents, downloadFrom, entry, openFile } from './actions';

test('browses, previews and downloads', async ({ page, engine }) => {
  const json = '{ "port": 8080 }\n';
  const volume = await createVolume(engine, {
    'conf/app.json': json,
    'logo.png': picture(1),
    'data.bin': Buffer.from([0, 1, 0xfe, 65]),
  });
  await page.goto(`/volumes/${volume}`);
  await entry(page, 'conf').click();
  await entry(page, 'app.json').click();
  await page.getByRole('radio', { name: 'Text' }).click();
  await expect(contents(page)).toHaveText(json);
  await page.reload();
  // Highlighting gives the number an element of its own.
  await expect(contents(page).getByText('8080', { exact: true })).toBeVisible();
  const file = await downloadFrom(button(page, 'Download file'));
  expect([file.name, file.bytes.toString()]).toEqual(['app.json', json]);

  await page.goBack();
  await page.getByRole('button', { name: 'Download folder' }).click();
  await page.getByRole('radio', { name: /Not compressed/ }).check();
  const folder = await downloadFrom(button(page, 'Download .tar'));
  expect(await output(['tar', '-tf', folder.path])).toBe('./\n./app.json');

  await page.getByRole('navigation', { name: 'Path' }).getByRole('link', { name: volume }).click();
  await entry(page, 'logo.png').click();
  await expect(page.getByText(/^[1-9]\d* × [1-9]\d*$/)).toBeVisible();
  await page.getByRole('navigation', { name: 'In this folder' }).getByRole('link', { name: 'data.bin' }).click();
  await expect(contents(page)).toHaveText('00000000 00 01 fe 41 ...A');

  await page.getByRole('button', { name: 'Download volume' }).click();
  await expect(page.getByRole('dialog')).toContainText('in 3 files');
  const whole = await downloadFrom(button(page, 'Download .tar.gz'));
  expect(whole.name).toMatch(new RegExp(`^${volume}.*\\.tar\\.gz$`));
  expect(await output(['tar', '-xzOf', whole.path, './conf/app.json'])).toBe(json.trim());
});

test('pages through a large folder, and reads only the part of a large file that it shows', async ({
  page,
  engine,
}) => {
  const volume = await createVolume(engine);
  await inVolume(engine, volume, 'seq -w 1 1200 | xargs touch; seq 1 1000000 > 0600');
  await page.goto(`/volumes/${volume}`);
  await expect(page.getByText('500 of 1,200 items')).toBeVisible();
  await expect(async () => {
    await page.keyboard.press('End');
    await expect(entry(page, '1200')).toBeVisible({ timeout: 500 });
  }).toPass();
  expect(await page.getByRole('row').count()).toBeLessThan(80);

  const lengths: Promise<number>[] = [];
  page.on('response', (response) => {
    if (response.url().includes('/content')) lengths.push(response.body().then(({ length }) => length));
  });
  await page.getByRole('button', { name: 'Size' }).click();
  await page.evaluate(() => scrollTo(0, 0));
  await expect(page.getByRole('row').nth(1)).toContainText('0600');
  await entry(page, '0600').click();
  await expect(contents(page)).toContainText('123456789');
  await page.getByRole('button', { name: 'End of file' }).click();
  await expect(page.getByText('Bytes 6,815,745–6,888,896 of 6,888,896')).toBeVisible();
  await expect(contents(page)).toContainText('989555');
  expect(await Promise.all(lengths)).toEqual([4096, 256 * 1024 + 3, 73_152]);
});

test('awkward names and contents stay text, and what cannot be opened says why', async ({
  page,
  engine,
  allowErrors,
}) => {
  allowErrors(/status of 404/);
  const volume = await createAwkwardVolume(engine);
  const open = (path: string) => openFile(page, volume, path);
  const preview = page.getByRole('region', { name: 'File preview' });

  await open('/names');
  for (const [name, text] of [
    ['<img src=x onerror=alert(1)>', '<img src=x onerror=alert(1)>'],
    ['100%25#?&+', '100%25#?&+'],
    ['␣leading', 'leading'],
    ['trailing␣', 'trailing'],
    ['a␊b', 'ab'],
    ['back\\slash', 'back\\slash'],
    ['latin1-\ufffd', 'not a UTF-8 name'],
  ] as const) {
    await entry(page, name).click();
    await expect(contents(page)).toHaveText(text);
    await page.goBack();
  }

  await open('/text/page.html');
  await expect(contents(page)).toHaveText("<script>document.title='ran'</script>");
  const sibling = (name: string) =>
    page.getByRole('navigation', { name: 'In this folder' }).getByRole('link', { name });
  await sibling('image.svg').click();
  await expect(preview.getByRole('img', { name: 'image.svg' })).toHaveAttribute('src', /^data:image\/svg\+xml/);
  await expect(page).toHaveTitle(`${volume} · Stowage`);
  await sibling('utf-16.csv').click();
  await expect(contents(page)).toContainText('ZoëMünchen');

  await open('/links');
  await expect(page.getByRole('row', { name: /absolute/ })).toContainText('→ /etc/passwd');
  await entry(page, 'relative').click();
  await expect(contents(page)).toHaveText('shared');
  for (const name of ['absolute', 'dangling', 'loop', 'up']) {
    await sibling(name).last().click();
    await expect(preview).toContainText('This link cannot be followed');
    await expect(page.getByRole('button', { name: 'Download file' })).toBeHidden();
  }

  await open('/special/fifo');
  await expect(preview).toContainText('This is a FIFO');
  await page.getByRole('button', { name: 'Download volume' }).click();
  await expect(page.getByRole('dialog')).toContainText(/1 socket will be skipped.*special\/app\.sock/);
  await open('/not-there');
  await expect(page.getByRole('main').getByRole('alert')).toContainText('not-there');
});
