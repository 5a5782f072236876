import type { Page } from '@playwright/test';
import { runOn, stateOf, tarOf } from '../integration/data/support';
import { createVolume, expect as baseExpect, IMAGE, inVolume, test, uniqueName } from '../support/browser';
import { button, choose, downloadFrom, JOB_MS } from './actions';

const expect = baseExpect.configure({ timeout: JOB_MS });

const tray = (page: Page) => page.getByRole('region', { name: 'Jobs' });
const pick = (page: Page, buffer: Buffer) =>
  page.getByLabel('Archive', { exact: true }).setInputFiles({ name: 'backup', mimeType: '', buffer });

const act = (page: Page, action: string) => choose(page, 'Volume actions', action);

test('exports, compares, replaces and undoes, stopping the writer each time', async ({ page, engine }) => {
  const volume = await createVolume(engine, { 'first.txt': 'one' });
  const writer = await runOn(engine, volume);
  const stop = page.getByRole('checkbox', { name: `Stop ${writer}` });
  await page.goto(`/volumes/${volume}`);
  await button(page, 'Download volume').click();
  await page.getByRole('radio', { name: '.tar.zst' }).check();
  await stop.check();
  const { bytes: archive } = await downloadFrom(button(page, 'Download .tar.zst'));
  await expect(tray(page)).toContainText(`Started ${writer} again.`);

  await inVolume(engine, volume, 'mv first.txt second.txt');
  await act(page, 'Compare');
  await pick(page, archive);
  await button(page, 'Compare').click();
  await expect(page.getByRole('table', { name: 'Differences' })).toContainText(
    /removed\/first\.txt.*added\/second\.txt/,
  );
  await button(page, 'Done').click();

  await act(page, 'Restore');
  await pick(page, archive);
  await expect(page.getByRole('dialog')).toContainText(`Exported from ${volume}`);
  await page.getByRole('radio', { name: 'Replace' }).check();
  await expect(button(page, 'Replace')).toBeDisabled();
  await stop.check();
  await button(page, 'Replace').click();
  await expect(tray(page)).toContainText('Restored 1 file');
  await tray(page).getByRole('button', { name: 'Undo' }).click();
  await expect(page.locator('main')).toContainText('first.txt');

  await stop.check();
  await button(page, 'Bring back').click();
  await expect(tray(page)).toContainText('has its earlier contents again');
  await expect(page.getByRole('link', { name: 'second.txt' })).toBeVisible();
  expect(await stateOf(engine, writer)).toBe('running');
});

test('names what is wrong with an archive, and asks for an unclear root', async ({ page, engine, allowErrors }) => {
  allowErrors(/status of 422/);
  const volume = uniqueName();
  await page.goto('/volumes');
  await button(page, 'Restore an archive').click();
  await pick(page, Buffer.from('PK\x03\x04'));
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('This is a zip file');

  await pick(page, await tarOf([{ name: '/backup/db/base' }, { name: '/backup/web/index.html' }]));
  await page.getByLabel('Into the volume').fill(volume);
  await expect(page.getByRole('dialog')).toContainText('Holds db/, web/');
  await expect(button(page, 'Restore')).toBeDisabled();
  await page.getByRole('radio', { name: '/backup/web' }).check();
  await button(page, 'Restore').click();
  await expect(tray(page)).toContainText('Restored 1 file');
  expect(await inVolume(engine, volume, 'ls -A')).toBe('index.html');
});

test('creates, clones, renames and deletes; a job outlives a reload', async ({ page, engine }) => {
  const volume = uniqueName();
  await page.goto('/volumes');
  await button(page, 'New volume').click();
  await page.getByLabel('Name', { exact: true }).fill(volume);
  await page.getByLabel('Labels').fill('team=a=b');
  await button(page, 'Create').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.goto(`/volumes/${volume}`);
  await expect(page.getByText('This folder is empty')).toBeVisible();
  await inVolume(engine, volume, 'echo kept > file');

  // It ignores the signal to stop, so the job lasts until the test ends the container.
  const slow = await runOn(engine, volume, '--stop-signal=WINCH', '--stop-timeout=600');
  await act(page, 'Clone');
  await page.getByRole('checkbox', { name: `Stop ${slow}` }).check();
  await button(page, 'Clone').click();
  await expect(tray(page)).toContainText(`Stopping ${slow}`);
  await page.reload();
  await expect(tray(page)).toContainText(`Stopping ${slow}`);
  await engine.docker('kill', slow);
  await expect(tray(page)).toContainText('and verified 1 file');

  await page.goto(`/volumes/${volume}-copy`);
  await act(page, 'Rename');
  await page.getByLabel('New name').fill(`${volume}-renamed`);
  await button(page, 'Rename').click();
  await expect(tray(page)).toContainText('Renamed');
  await expect(page).toHaveURL('/volumes');
  await page.goto(`/volumes/${volume}-renamed`);
  await act(page, 'Delete');
  await button(page, 'Delete').click();
  await expect(tray(page)).toContainText('Deleted');
  await expect(page).toHaveURL('/volumes');
  await tray(page).getByRole('button', { name: 'Undo' }).click();
  await expect(tray(page)).toContainText('is back');
  expect(await inVolume(engine, `${volume}-renamed`, 'cat file')).toBe('kept');
  expect(await engine.docker('volume', 'inspect', '--format={{.Labels.team}}', `${volume}-renamed`)).toBe('a=b');

  await page.goto('/activity');
  const jobs = page.getByRole('list', { name: 'Activity' }).getByRole('listitem');
  await expect(jobs.filter({ hasText: volume })).toHaveText([/^Bring back/, /^Delete/, /^Rename/, /^Clone/, /^Create/]);
});

test.describe('on a host of its own', () => {
  test.use({ ownEngine: {} });

  test('cleans up what was shown, and brings it back', async ({ page, engine }) => {
    const anonymous = await engine.docker('volume', 'create');
    await inVolume(engine, anonymous, 'echo x > cache.bin');
    await Promise.all([
      createVolume(engine, {}, { name: 'named' }),
      createVolume(engine, {}, { name: 'late' }),
      engine.docker('network', 'create', 'idle'),
      engine.docker('network', 'create', 'needed'),
    ]);
    await engine.docker('create', '--name=asleep', '--network=needed', IMAGE);
    await page.goto('/cleanup');
    await expect(page.getByText('1 volume and 1 network selected, holding 2 B.')).toBeVisible();
    await expect(page.getByRole('table', { name: 'Spared' })).toContainText('asleep (stopped) could not start again');
    await button(page, `Look inside ${anonymous.slice(0, 12)}`).click();
    await expect(page.getByRole('dialog')).toContainText('cache.bin');
    await page.keyboard.press('Escape');

    await page.getByRole('checkbox', { name: 'Select late' }).check();
    await button(page, 'Remove selected…').click();
    await engine.docker('create', '--name=newcomer', '-v', 'late:/data', IMAGE);
    await button(page, 'Remove').click();
    const result = page.getByRole('table', { name: 'Result' });
    await expect(result.getByRole('row', { name: 'late' })).toContainText(/used by newcomer.*skipped/);
    expect((await engine.docker('volume', 'ls', '-q')).split('\n')).toEqual(['late', 'named']);

    await page.getByRole('tab', { name: 'Trash' }).click();
    await page.getByRole('row', { name: 'idle' }).getByRole('button', { name: 'Bring back' }).click();
    await expect(page.getByRole('row', { name: 'idle' })).toBeHidden();
    await engine.docker('network', 'inspect', 'idle');
    await button(page, 'Empty the trash').click();
    await button(page, 'Delete for good').click();
    await expect(page.getByText('The trash is empty')).toBeVisible();
  });
});
