import { expect, IMAGE, test, uniqueName } from '../support/browser';
import { violations } from './actions';

test('the overview leads to a project', async ({ page }) => {
  await page.goto('/');
  const project = page
    .getByRole('table', { name: 'Compose projects' })
    .getByRole('row')
    .filter({ has: page.getByRole('link', { name: 'shop', exact: true }) });
  await expect(project).toContainText('13 of 14');
  await project.getByRole('link', { name: 'shop' }).click();
  await page.getByRole('button', { name: 'Stopped' }).click();
  await expect(page.getByRole('row')).toHaveText([/Name/, /shop-nightly-1.*exited.*shop_jobs.*shop_reports/]);
});

test('a network shows its members with their addresses and names', async ({ page, engine }) => {
  const address = await engine.docker(
    'inspect',
    '--format={{.NetworkSettings.Networks.shop_back.IPAddress}}',
    'shop-db-1',
  );
  await page.goto('/networks?project=shop');
  await page.getByRole('link', { name: 'shop_back' }).click();
  const members = page.getByRole('table', { name: 'Members' }).getByRole('row');
  await expect(members).toHaveText([/Container/, /shop-api-1/, /shop-cache-1/, /shop-db-1/]);
  await expect(members.last()).toContainText(address);
  await expect(members.last().getByText('database', { exact: true })).toBeVisible();
  await expect(page.getByText('Members reach each other by name. It has no route to the outside.')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Members' })).toContainText('shop-sidecar-1 is also here');

  await page.goto('/networks/shop_jobs');
  await expect(members.last()).toContainText(/shop-nightly-1.*exited.*none while stopped/);
  await page.goto('/networks/bridge');
  await expect(page.getByText('by address only')).toBeVisible();
});

test('a network with an odd name opens, and follows its members live', async ({ page, engine }) => {
  const network = `${uniqueName('odd')} 100% <b>#?`;
  const container = uniqueName('member');
  await engine.docker('network', 'create', network);
  await page.goto('/networks?q=odd-');
  await page.getByRole('link', { name: network }).click();
  await expect(page.getByText('No container is on this network')).toBeVisible();
  await expect(page).toHaveTitle(`${network} · Stowage`);
  await page.reload();
  await engine.docker('run', '--detach', '--name', container, '--network', network, IMAGE);
  await expect(page.getByRole('row', { name: container })).toContainText('running');
  await engine.docker('kill', container);
  await expect(page.getByRole('row', { name: container })).toContainText('exited');
  await engine.docker('rm', container);
  await engine.docker('network', 'rm', network);
  await expect(page.getByText(`There is no network named ${network}`)).toBeVisible();
});

test('a container shows its mounts, networks, ports and neighbours', async ({ page }) => {
  const rows = (name: string) => page.getByRole('table', { name }).getByRole('row');
  await page.goto('/containers/shop-proxy-1');
  await expect(rows('Mounts')).toHaveText([/Source/, /\/srv.*bind.*\/site.*read-only/, /\/srv\/uploads.*shop_uploads/]);
  await expect(rows('Networks')).toHaveText([/Network/, /shop_front/]);
  await expect(rows('Published ports').last()).toHaveText(/127\.0\.0\.1:8080.*80\/tcp.*loopback/);
  await expect(rows('Shares with').filter({ hasText: 'shop-worker-1' })).toHaveText(/shop_front.*shop_uploads/);
  await expect(rows('Shares with').filter({ hasText: 'shop-db-1' })).toHaveCount(0);

  await page.getByRole('link', { name: 'shop-sidecar-1' }).click();
  await expect(page.getByText('It shares the network namespace of')).toContainText('shop-api-1');
  await page.getByRole('link', { name: 'shop-cache-1' }).click();
  await expect(rows('Mounts').last()).toContainText(/\/data.*tmpfs.*size=16m/);
});

test('Ctrl+K jumps to a volume, a container and a network, on the same context', async ({ page }) => {
  await page.goto('/?context=default');
  await expect(page.getByRole('heading', { name: 'Overview' })).toBeVisible();
  for (const [query, path] of [
    ['shop_pgd', '/volumes/shop_pgdata'],
    ['legacy-db', '/containers/legacy-db'],
    ['shop back network', '/networks/shop_back'],
  ] as const) {
    await page.keyboard.press('Control+k');
    await page.getByRole('combobox', { name: 'Jump to' }).fill(query);
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL(`${path}?context=default`);
  }
});

test('the theme follows the system until one is chosen', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('/networks');
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(16, 17, 20)');
  await page.getByRole('radio', { name: 'Light' }).click();
  await page.reload();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});

for (const [width, colorScheme] of [
  [390, 'dark'],
  [1440, 'light'],
] as const) {
  test(`pages fit ${width} px and pass axe, ${colorScheme}`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    for (const [path, text] of [
      ['/', 'Largest volumes'],
      ['/volumes?project=shop', 'shop_uploads'],
      ['/volumes/shop_pgdata?path=/PG_VERSION', '16'],
      ['/networks/shop_back', 'database'],
      ['/containers/shop-api-1', 'Shares with'],
    ] as const) {
      await page.goto(path);
      await expect(page.getByRole('main').getByText(text, { exact: true })).toBeVisible();
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBeLessThanOrEqual(width);
      expect(await violations(page), path).toEqual([]);
    }
  });
}

test('a narrow screen has its navigation in a drawer', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto('/containers');
  await page.getByRole('button', { name: 'Open navigation' }).click();
  await page.getByRole('dialog').getByRole('link', { name: 'Networks' }).click();
  await expect(page.getByRole('heading', { name: 'Networks' })).toBeVisible();
  await expect(page.getByRole('dialog')).toBeHidden();
});
