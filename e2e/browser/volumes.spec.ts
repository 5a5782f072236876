import { createVolume, expect, IMAGE, test, uniqueName } from '../support/browser';

test('lists volumes with their users, and filters them', async ({ page, engine }) => {
  const tag = uniqueName('tag');
  const spare = await createVolume(engine, { data: Buffer.alloc(50_000) }, { labels: { tag } });
  const row = (name: string) => page.getByRole('row').filter({ has: page.getByRole('link', { name }) });

  // The volume may have been measured before its file was written.
  await page.goto(`/volumes/${spare}?tab=details`);
  await page.getByRole('button', { name: 'Measure again' }).click();
  await expect(page.getByText('50.0 kB in 1 file')).toBeVisible();

  await page.goto('/volumes');
  await page.getByLabel('Project').selectOption('shop');
  await expect(row('shop_reports').getByRole('img', { name: 'exited' })).toBeVisible();
  await expect(row('shop_uploads').getByRole('listitem').filter({ hasText: 'shop-proxy-1' })).toHaveText(
    /\/srv\/uploads\s*read-only/,
  );
  await page.getByRole('button', { name: 'Anonymous' }).click();
  await expect(page.getByRole('row')).toHaveText([/Name/, /shop-api-1 · \/app\/node_modules/]);

  // A stopped container is a user, so nothing of the lab is unused.
  await page.getByRole('button', { name: 'Anonymous' }).click();
  await page.getByRole('button', { name: 'Unused' }).click();
  await page.getByRole('button', { name: 'Clear filters' }).click();

  await expect(page.getByRole('button', { name: 'Unused' })).toHaveAttribute('aria-pressed', 'false');
  await page.getByLabel('Label').fill(`tag=${tag}`);
  await page.getByRole('button', { name: 'Unused' }).click();
  await page.reload();
  await expect(page.getByRole('row')).toHaveText([/Name/, new RegExp(`${spare}.*unused.*50.0 kB.*measured`)]);
});

test('a live change keeps the filter, the focus and the scroll position', async ({ page, engine }) => {
  const prefix = uniqueName('live');
  const names = Array.from({ length: 60 }, (_, index) => `${prefix}-${index + 10}`);
  // Mounting creates them all in one call.
  await engine.docker('rm', await engine.docker('create', ...names.map((name) => `--volume=${name}:/${name}`), IMAGE));

  await page.goto('/volumes');
  await page.getByLabel('Filter volumes').pressSequentially(prefix);
  await expect(page.getByRole('search')).toContainText(/60 of \d+ volumes/);
  expect(await page.getByRole('row').count()).toBeLessThan(45);
  await page.evaluate(() => scrollTo(0, 1500));
  const link = page.getByRole('link', { name: `${prefix}-40` });
  await link.focus();
  const scrolled = await page.evaluate(() => scrollY);

  await engine.docker('volume', 'create', `${prefix}-40b`);
  await expect(page.getByRole('search')).toContainText(/61 of/);
  await expect(page.getByRole('link', { name: `${prefix}-40`, exact: true })).toBeFocused();
  await expect(page.getByLabel('Filter volumes')).toHaveValue(prefix);
  expect(await page.evaluate(() => scrollY)).toBe(scrolled);

  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: `${prefix}-40b` })).toBeVisible();
  await expect(page.getByText('This folder is empty')).toBeVisible();
  await page.goBack();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(scrolled);

  await engine.docker('volume', 'rm', `${prefix}-40b`, ...names);
  await expect(page.getByText('Nothing matches these filters')).toBeVisible();
});

test("shows a volume's users and details, and warns of its writers", async ({ page }) => {
  await page.goto('/volumes/shop_uploads');
  await page.getByRole('tab', { name: 'Used by' }).click();
  await expect(page.getByRole('row')).toHaveText([
    /Container/,
    /shop-api-1.*\/app\/uploads.*read-write/,
    /shop-proxy-1.*\/srv\/uploads.*read-only/,
    /shop-worker-1.*\/work.*read-write/,
  ]);
  await page.getByRole('button', { name: 'Download volume' }).click();
  await expect(page.getByRole('dialog')).toContainText('shop-api-1 and shop-worker-1 are running and can write here.');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Download volume' })).toBeFocused();

  await page.goto('/volumes/shop_pgdata?tab=details');
  await expect(page.getByText('999:999 drwx------ (0700)')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Labels' })).toContainText('com.docker.compose.project');
});

test('the address of a missing volume creates nothing', async ({ page, engine }) => {
  const name = uniqueName('missing');
  await page.goto(`/volumes/${name}`);
  await expect(page.getByText(`There is no volume named ${name}`)).toBeVisible();
  expect((await engine.tryDocker(['volume', 'inspect', name])).status).toBe(1);
});
