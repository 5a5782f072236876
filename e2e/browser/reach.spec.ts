import { LAB_ROWS } from '../fixtures/lab-reach';
import { expect, IMAGE, test, uniqueName } from '../support/browser';
import { downloadFrom, violations } from './actions';

test('every row of the lab gets its answer and reason', async ({ page }) => {
  await page.goto('/reach');
  const answers = page.getByRole('region', { name: /Prediction|Live probe/ });
  for (const [service, target, resolves, predicted, probed, words] of LAB_ROWS) {
    const from = `shop-${service}-1`;
    await page.getByLabel('From').selectOption(from);
    await page.getByLabel('To', { exact: true }).fill(target);
    const opening =
      predicted === 'shared_network' ? 'can reach' : predicted === 'host_port' ? 'has a route to' : 'cannot reach';
    await expect(answers.first()).toContainText(`${from} ${opening} ${target.split(':')[0]}`);
    await expect(answers.first().getByRole('img').first()).toHaveAccessibleName(resolves ? 'passed' : 'failed');
    // Only a probe can see that nothing listens.
    const needsProbe = predicted === 'shared_network' && probed !== 'connected';
    if (needsProbe) await page.getByRole('button', { name: 'Probe now' }).click();
    await expect(needsProbe ? answers.last() : answers.first()).toContainText(words);
  }
});

test('the matrix says each pair in words, and a cell opens its explanation', async ({ page }) => {
  await page.goto('/reach?scope=project:shop');
  for (const name of [
    'shop-proxy-1 to shop-api-1: by name',
    'shop-sidecar-1 to shop-api-1: by name',
    'shop-tenant-a-1 to shop-tenant-b-1: blocked',
    'shop-api-1 to shop-nightly-1: not running',
  ]) {
    await expect(page.getByRole('button', { name })).toBeVisible();
  }
  await page.getByRole('button', { name: 'shop-legacy-app-1 to legacy-db: by address only' }).click();
  await expect(page.getByRole('region', { name: 'Prediction' })).toContainText('default bridge');
  await page.getByLabel('Pairs of').selectOption('network:shop_back');
  await expect(page.getByRole('rowheader')).toHaveText(['shop-api-1', 'shop-cache-1', 'shop-db-1', 'shop-sidecar-1']);
  await page.getByRole('button', { name: 'shop-api-1 to shop-db-1' }).press('ArrowDown');
  await expect(page.getByRole('button', { name: 'shop-cache-1 to shop-db-1' })).toBeFocused();
  expect(await violations(page)).toEqual([]);
});

test('creates a network, connects through a fix, disconnects and removes it', async ({ page, engine }) => {
  const [network, web, db] = ['net', 'web', 'db'].map((prefix) => uniqueName(prefix)) as [string, string, string];
  const dialog = page.getByRole('dialog');
  await page.goto('/networks');
  await page.getByRole('button', { name: 'New network' }).click();
  await dialog.getByLabel('Name').fill(network);
  await dialog.getByLabel('Subnet').fill('10.208.0.0/25');
  await expect(dialog).toContainText('the subnet of bridge');
  await dialog.getByLabel('Subnet').fill('10.79.0.0/24');
  await dialog.getByRole('button', { name: 'Create' }).click();
  await expect(page.getByRole('heading', { name: network, exact: true })).toBeVisible();

  await engine.docker('run', '--detach', `--name=${db}`, `--network=${network}`, IMAGE);
  await engine.docker('run', '--detach', `--name=${web}`, `--label=com.docker.compose.project=${web}`, IMAGE);
  await page.goto(`/reach?from=${web}&to=${db}`);
  await page.getByRole('button', { name: 'Connect…' }).click();
  await expect(dialog.getByRole('list', { name: 'Pairs that gain reach' })).toContainText(`${web} → ${db}`);
  await expect(dialog).toContainText('Compose will undo this');
  await dialog.getByRole('button', { name: 'Connect', exact: true }).click();
  await expect(page.getByText(`${web} can reach ${db}`)).toBeVisible();

  await page.goto(`/networks/${network}`);
  await page.getByRole('button', { name: `Disconnect ${web}` }).click();
  await expect(dialog).toContainText('2 pairs lose reach');
  await dialog.getByRole('button', { name: 'Disconnect' }).click();
  await engine.docker('kill', db);
  await page.getByRole('button', { name: 'Remove' }).click();
  await expect(dialog).toContainText(`${network} is needed by ${db} (exited).`);
  await engine.docker('rm', '--force', db, web);
  await dialog.getByRole('button', { name: 'Remove' }).click();
  await expect(page).toHaveURL(/\/networks$/);
  expect(await engine.docker('network', 'ls', '--quiet', `--filter=name=${network}`)).toBe('');
});

test('a container lists its names and sockets, and the ports page says who can connect', async ({ page }) => {
  await page.goto('/containers/shop-cache-1?tab=reach');
  await expect(page.getByRole('row', { name: '127.0.0.1:6379/tcp' })).toContainText('only itself');
  await expect(page.getByRole('row', { name: 'database' })).toContainText('shop-db-1');
  await expect(page.getByRole('table', { name: 'Names it can resolve' })).not.toContainText('proxy');
  await page.goto('/ports?project=shop');
  await expect(page.getByRole('row')).toHaveText([
    /Host port/,
    /3306.*all interfaces.*legacy-db/,
    /8080.*loopback.*shop-proxy-1:80/,
  ]);
});

test('the map keeps its viewport on a live update, focuses, and exports a standalone SVG', async ({ page, engine }) => {
  const project = uniqueName('mapped');
  const add = (name: string) =>
    engine.docker('create', `--name=${project}-${name}`, `--label=com.docker.compose.project=${project}`, IMAGE);
  const map = page.getByRole('group', { name: 'Map', exact: true });
  await add('a');
  await page.goto(`/map?project=${project}`);
  const drawing = map.locator('> g');
  await expect(drawing).toHaveAttribute('transform', /scale/);
  const fitted = await drawing.getAttribute('transform');
  await page.getByRole('button', { name: 'Zoom out' }).click();
  await map.press('ArrowLeft');
  const moved = await drawing.getAttribute('transform');
  expect(moved).not.toBe(fitted);
  await add('b');
  await expect(map.getByRole('button', { name: `container ${project}-b` })).toBeVisible();
  expect(await drawing.getAttribute('transform')).toBe(moved);

  await page.getByLabel('Project').selectOption('shop');
  await page.getByRole('button', { name: 'Volumes' }).click();
  await map.getByRole('button', { name: 'volume shop_uploads' }).click();
  await expect(map.getByRole('button')).toHaveText([/shop-api-1/, /shop-worker-1/, /shop-proxy-1/, /shop_uploads/]);
  const svg = (await downloadFrom(page.getByRole('button', { name: 'Export as SVG' }))).bytes.toString();
  expect(svg).not.toMatch(/class=|var\(|href/);
  await page.goto(`data:image/svg+xml,${encodeURIComponent(svg)}`);
  await expect(page.locator('text', { hasText: 'shop_uploads' })).toHaveCSS('fill', 'rgb(26, 29, 35)');
});
