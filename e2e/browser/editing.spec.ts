import { mkdirSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { createVolume, expect, IMAGE, inVolume, tempDir, test } from '../support/browser';
import { button, choose, contents, entry, openFile } from './actions';

/** As from a file manager, so that the page reads real folders. */
async function drop(page: Page, files: string[]) {
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await browser.send('Input.dispatchDragEvent', { type, x: 700, y: 500, data });
}

test('edits a file, keeping its encoding and line ends, unless it changed meanwhile', async ({
  page,
  engine,
  allowErrors,
}) => {
  allowErrors(/status of 412/);
  const volume = await createVolume(engine, { 'app.ini': Buffer.from('caf\xe9\r\nunix\n1%\r2%\r\n', 'latin1') });
  const sh = (script: string) => inVolume(engine, volume, script);
  await sh('chown 999:998 app.ini; chmod 640 app.ini');
  const editor = page.getByRole('textbox', { name: 'Editor' });
  await openFile(page, volume, '/app.ini');
  await button(page, 'Edit').click();
  await editor.press('Control+End');
  await page.keyboard.type('5 €\n→');
  await button(page, 'Save').click();
  await expect(page.getByRole('main').getByRole('alert')).toContainText(
    'Windows-1252 cannot hold “→” (U+2192) on line 5',
  );

  await page.getByRole('link', { name: 'Back to folder' }).click();
  await entry(page, 'app.ini').click();
  await editor.press('Control+End');
  await editor.press('Backspace');
  await editor.press('Control+s');
  await expect(contents(page)).toContainText('5 €');
  expect(Buffer.from(await sh('base64 app.ini'), 'base64').toString('latin1')).toBe(
    'caf\xe9\r\nunix\n1%\r2%\r\n5 \x80\r\n',
  );
  expect(await sh('stat -c "%u:%g %a" app.ini')).toBe('999:998 640');

  await button(page, 'Edit').click();
  await editor.pressSequentially('mine');
  await sh('echo theirs > app.ini; ln app.ini twin');
  await button(page, 'Save').click();
  await expect(page.getByRole('main').getByRole('alert')).toContainText('has changed since it was read');
  await expect(editor).toContainText('minecafé');
  await button(page, 'Cancel').click();
  await button(page, 'Discard').click();
  await expect(contents(page)).toHaveText('theirs');

  await button(page, 'Edit').click();
  await editor.pressSequentially('also ');
  await button(page, 'Save').click();
  await page.getByRole('radio', { name: 'under every name' }).check();
  await button(page, 'Save').click();
  await expect(contents(page)).toHaveText('also theirs');
  expect(await sh('cat twin')).toBe('also theirs');
});

test('uploads by drop and by picker, and asks before it replaces', async ({ page, engine }) => {
  const volume = await createVolume(engine, { 'note.txt': 'old' });
  const sh = (script: string) => inVolume(engine, volume, script);
  await sh('chown 33:44 .');
  const local = tempDir();
  mkdirSync(`${local}/site/empty`, { recursive: true });
  for (let index = 0; index < 105; index++) writeFileSync(`${local}/site/${index} é#.txt`, String(index));
  writeFileSync(`${local}/note.txt`, 'new');

  await openFile(page, volume, '/');
  await expect(entry(page, 'note.txt')).toBeVisible();
  await drop(page, [`${local}/site`, `${local}/note.txt`]);
  await expect(page.getByRole('dialog', { name: 'Replace 1 existing file?' })).toContainText('/note.txt');
  await button(page, 'Keep existing').click();
  await expect(page.getByText('Uploaded 105 files to /, and kept 1 existing file.')).toBeVisible({ timeout: 60_000 });
  await expect(entry(page, 'site')).toBeVisible();
  expect(await sh('cat note.txt "site/104 é#.txt"; find site -user 33 -group 44 | wc -l')).toBe('old104107');

  const [picker] = await Promise.all([page.waitForEvent('filechooser'), choose(page, 'Add', 'Upload files')]);
  await picker.setFiles(`${local}/note.txt`);
  await button(page, 'Replace').click();
  await expect(page.getByText('Uploaded 1 file to /.')).toBeVisible();
  expect(await sh('cat note.txt; stat -c " %u" note.txt')).toBe('new 0');
});

test('creates, renames, changes owner and mode, and deletes', async ({ page, engine, allowErrors }) => {
  allowErrors(/status of 409/);
  const volume = await createVolume(engine, { a: 'first', b: 'second' });
  const sh = (script: string) => inVolume(engine, volume, script);
  await engine.docker('run', '-d', '--name', `${volume}-app`, '--network', 'none', '-v', `${volume}:/data`, IMAGE);
  const dialog = page.getByRole('dialog');
  const type = async (label: string, text: string) => {
    const field = dialog.getByLabel(label, { exact: true });
    await field.fill(text);
    await field.press('Enter');
  };
  await openFile(page, volume, '/');
  await choose(page, 'Add', 'New folder');
  await type('Name', 'conf');
  await expect(entry(page, 'conf')).toBeVisible();

  await choose(page, 'Actions for a', 'Rename');
  await type('New name', 'b');
  await expect(dialog).toContainText('/b exists already');
  await expect(dialog).toContainText(`${volume}-app is running and uses this volume`);
  expect(await sh('cat b')).toBe('second');
  await button(page, 'Replace').click();
  await expect(entry(page, 'a')).toBeHidden();
  await expect(dialog).toBeHidden();
  await entry(page, 'b').click();
  await choose(page, 'Actions for this file', 'Rename');
  await type('New name', 'conf/');
  await expect(page).toHaveURL(/path=\/conf\/b$/);
  await expect(contents(page)).toHaveText('first');

  await page.getByRole('navigation', { name: 'Path' }).getByRole('link', { name: volume }).click();
  await choose(page, 'Actions for conf', 'Owner and mode');
  await dialog.getByLabel('Also everything inside').check();
  await dialog.getByLabel('Owner (uid)').fill('999');
  await type('Mode of files', '600');
  await expect(page.getByRole('row', { name: /conf/ })).toContainText('999:0');
  expect(await sh('stat -c "%u %a" conf conf/b')).toBe('999 755\n999 600');

  await choose(page, 'Add', 'New file');
  await type('Name', 'c');
  await page.getByRole('textbox', { name: 'Editor' }).pressSequentially('typed');
  await button(page, 'Save').click();
  await expect(contents(page)).toHaveText('typed');
  await page.goBack();
  await expect(entry(page, 'c')).toBeVisible();
  await page.getByLabel('Select all').check();
  await button(page, 'Delete').click();
  await expect(dialog).toContainText('/conf1 file, 5 B');
  await expect(dialog).toContainText(`${volume}-app is running`);
  await button(page, 'Delete').click();
  await expect(page.getByText('This folder is empty')).toBeVisible();
  expect(await sh('ls -A')).toBe('');
  await engine.docker('rm', '-f', `${volume}-app`);
});
