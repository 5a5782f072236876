import { readFile } from 'node:fs/promises';
import {
  createVolume,
  expect as baseExpect,
  inVolume,
  privateEngine,
  signIn,
  startDashboard,
  tempDir,
  test,
} from '../support/browser';
import { dockerConfig } from '../support/remote';
import { button, choose, JOB_MS } from './actions';

const expect = baseExpect.configure({ timeout: JOB_MS });

test.describe(() => {
  test.use({ ownDashboard: {}, viewport: { width: 1440, height: 1200 } });

  test('schedules a backup, runs it, and downloads, compares and restores it', async ({ page, engine, dashboard }) => {
    const volume = await createVolume(engine, { 'first.txt': 'one' });
    await page.goto('/backups');
    await expect(page.getByText('A file copy of a running database may be inconsistent')).toBeVisible();
    await button(page, 'New schedule').click();
    await page.getByLabel('Volume or project').selectOption({ label: volume });
    await page.getByLabel('How often').selectOption('custom');
    await page.getByRole('textbox', { name: 'Expression' }).fill('nightly');
    await expect(button(page, 'Save')).toBeDisabled();
    await page.getByRole('textbox', { name: 'Expression' }).fill('0 3 29 2 *');
    await page.getByLabel('Directory').fill(tempDir());
    await button(page, 'Save').click();
    await choose(page, /^Actions for the schedule/, 'Run now');
    await button(page, 'Run now').click();
    await expect(page.getByRole('table', { name: 'Backups' })).toContainText('verified');
    await expect(page.getByRole('table', { name: 'Schedules' })).toContainText('done');

    await page.goto(`/volumes?q=${volume}`);
    await page.getByRole('link', { name: /just now|min ago/ }).click();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      choose(page, /^Actions for the backup/, 'Download'),
    ]);
    const { backups } = await dashboard.json<any>('/api/backups');
    expect(await readFile(await download.path())).toEqual(await readFile(backups[0].file));

    await inVolume(engine, volume, 'mv first.txt second.txt');
    await choose(page, /^Actions for the backup/, 'Compare');
    await expect(page.getByRole('table', { name: 'Differences' })).toContainText(/removed\/first.*added\/second/);
    await button(page, 'Done').click();
    await choose(page, /^Actions for the backup/, 'Restore');
    await expect(button(page, 'Restore')).toBeDisabled();
    await page.getByRole('radio', { name: 'Replace' }).check();
    await button(page, 'Replace').click();
    await expect(page.getByRole('region', { name: 'Jobs' })).toContainText('Restored 1 file');
    expect(await inVolume(engine, volume, 'ls -A')).toBe('first.txt');
  });
});

test('copies a volume to another host, and asks before it replaces one there', async ({ page, engine }) => {
  const [other, volume] = await Promise.all([privateEngine(), createVolume(engine, { file: 'from here' })]);
  const config = dockerConfig(engine);
  await config.add('staging', `host=${other.env.DOCKER_HOST}`);
  await createVolume(other, { file: 'was there' }, { name: volume });
  const dashboard = await startDashboard({ env: { DOCKER_CONFIG: config.folder } });
  await signIn(page, dashboard);
  await page.goto(`${dashboard.url}/volumes/${volume}`);
  await choose(page, 'Volume actions', 'Copy to another host');
  await page.getByLabel('To the host').selectOption('staging');
  await expect(page.getByText(`staging has a volume named ${volume} already.`)).toBeVisible();
  await expect(button(page, 'Copy')).toBeDisabled();
  await page.getByRole('checkbox', { name: 'Replace its contents on staging' }).check();
  await button(page, 'Replace on staging').click();
  await page.getByRole('link', { name: 'Open on staging' }).click({ timeout: JOB_MS });
  await expect(page).toHaveURL(new RegExp(`/volumes/${volume}\\?context=staging$`));
  expect(await inVolume(other, volume, 'cat file')).toBe('from here');
  await page.goto('about:blank');
  await Promise.all([dashboard.kill(), other.destroy()]);
});
