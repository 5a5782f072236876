import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createContainer } from '../fixtures/mounting-container';
import { expect, tempDir, test } from '../support/browser';
import { downloadFrom } from './actions';

const textFrom = async (control) => (await downloadFrom(control)).bytes.toString();

test('the Mounts page groups, explains, copies and exports the lab’s mounts', async ({ page, context }) => {
  await page.goto('/mounts?project=shop');
  const rows = page.getByRole('table', { name: 'Mounts' }).getByRole('row');
  await expect(rows.filter({ hasText: '/app/node_modules' })).toContainText(/anonymous volume.*kept.*orphaned.*lost/);
  await expect(rows.filter({ hasText: 'shop-cache-1' })).toContainText(/\/data.*16 MiB.*tmpfs.*lost.*lost.*lost/);

  await page.getByRole('radio', { name: 'By source' }).click();
  await page.getByRole('searchbox', { name: 'Filter mounts' }).fill('shop_uploads');
  await expect(rows).toHaveText([/^Source/, /shop-api-1.*read-write/, /shop-proxy-1.*read-only/, /shop-worker-1/]);
  await page.getByRole('button', { name: 'Export' }).click();
  const csv = await textFrom(page.getByRole('menuitem', { name: 'Filtered table as CSV' }));
  expect(
    csv
      .trim()
      .split('\r\n')
      .map((line) => line.split(',')[0]),
  ).toEqual(['container', 'shop-api-1', 'shop-proxy-1', 'shop-worker-1']);

  await page.getByRole('link', { name: '/work', exact: true }).click();
  const dialog = page.getByRole('dialog', { name: '/work in shop-worker-1' });
  await expect(dialog).toContainText(/runs as 1000:1000.*0:0, mode 0755.*shop-api-1.*shop-proxy-1/);
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await dialog.getByRole('button', { name: 'Copy as --mount' }).click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe('--mount type=volume,source=shop_uploads,target=/work');
});

test('a container’s tree shows what a mount hides, and what it would lose', async ({ page }) => {
  await page.goto('/containers/shop-proxy-1?tab=storage');
  await expect(page.getByRole('list', { name: 'Files hidden by /srv/uploads' })).toContainText(
    '/srv/uploads/hidden.txt',
  );
  await expect(page.getByText('has written no file outside its mounts')).toBeVisible();
  await page.getByRole('searchbox', { name: 'Which mount serves a path?' }).fill('/srv/uploads/a.png');
  await expect(page.getByText('is served by the mount at /srv/uploads, from shop_uploads')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Open it there' })).toHaveAttribute(
    'href',
    '/volumes/shop_uploads?path=/a.png',
  );

  await page.goto('/containers/legacy-db?tab=storage');
  await expect(page.getByText('Removing or recreating legacy-db loses 1 file (20.0 MB).')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Largest folders' })).toContainText('/var/lib/mysql');
});

test('a shared host path can be browsed, and a single file read', async ({ page, engine }) => {
  const folder = tempDir();
  mkdirSync(`${folder}/conf`);
  writeFileSync(`${folder}/conf/app.ini`, 'port=80');
  const outer = await createContainer(engine, ['-v', `${folder}:/srv`]);
  const inner = await createContainer(engine, ['-v', `${folder}/conf/app.ini:/app.ini:ro`]);
  await page.goto('/mounts?tab=shared');
  const shared = page.getByRole('table', { name: `Containers that share ${folder}` });
  await expect(shared.getByRole('row')).toContainText([outer, new RegExp(`${inner}.*a path inside it`)]);

  await shared.getByRole('link', { name: folder, exact: true }).click();
  await expect(page.getByText('7 B in 1 file').first()).toBeVisible();
  await page.getByRole('link', { name: 'conf', exact: true }).click();
  await expect(page.getByRole('link', { name: 'app.ini', exact: true })).toBeVisible();
  await expect(page.getByRole('button', { name: /Upload|New folder/ })).toHaveCount(0);
  await page.getByRole('tab', { name: 'Details' }).click();
  await expect(page.getByRole('region', { name: 'File system' })).toContainText(/Space.* free of .*Inodes/);

  await page.getByRole('tab', { name: 'Used by' }).click();
  await page.getByRole('link', { name: `${folder}/conf/app.ini` }).click();
  await expect(page.getByText('port=80')).toBeVisible();
  expect(await textFrom(page.getByRole('button', { name: 'Download file' }))).toBe('port=80');
});

test('a missing source is reported, and a path that nothing mounts stays closed', async ({
  page,
  engine,
  allowErrors,
}) => {
  allowErrors(/status of 404/);
  const folder = tempDir();
  await createContainer(engine, ['-v', `${folder}:/gone`]);
  rmSync(folder, { recursive: true });
  await page.goto(`/mounts/bind?source=${folder}`);
  await expect(page.getByRole('tabpanel').getByText(`${folder} does not exist on the Docker host.`)).toBeVisible();
  expect(existsSync(folder)).toBe(false);
  await page.goto(`/mounts/bind?source=${tempDir()}`);
  await expect(page.getByText('No container mounts this path')).toBeVisible();
});
