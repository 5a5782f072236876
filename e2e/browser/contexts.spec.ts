import { createVolume, expect, IMAGE, privateEngine, signIn, startDashboard, tempDir, test } from '../support/browser';
import { dockerConfig, listen } from '../support/remote';

test('switches between hosts, and names the host in addresses and dialogs', async ({ page, engine }) => {
  const [other, silentPort] = await Promise.all([privateEngine(), listen(() => {})]);
  const config = dockerConfig(engine);
  await config.add('staging', `host=${other.env.DOCKER_HOST}`);
  await config.add('dead', `host=unix://${tempDir()}/gone.sock`);
  await config.add('hanging', `host=tcp://127.0.0.1:${silentPort}`);
  const volume = await createVolume(other);
  const dashboard = await startDashboard({ env: { DOCKER_CONFIG: config.folder } });
  await signIn(page, dashboard);

  await page.goto(`${dashboard.url}/volumes/shop_pgdata`);
  await expect(page).toHaveURL(/\/volumes\/shop_pgdata\?context=default$/);
  await page.getByRole('button', { name: 'switch host' }).click();
  await expect(page.getByRole('menuitem')).toHaveText([
    /^default.*Answers/,
    /^dead.*no such socket/,
    /^hanging/,
    /^staging.*Answers/,
  ]);
  await page.getByRole('menuitem', { name: /^staging/ }).click();
  await expect(page).toHaveURL(/\/volumes\?context=staging$/);
  await page.getByRole('link', { name: volume }).click();
  await expect(page).toHaveURL(new RegExp(`/volumes/${volume}\\?context=staging$`));
  await page.getByRole('button', { name: 'Download volume' }).click();
  await expect(page.getByRole('dialog')).toContainText('On staging');

  await Promise.all(['web', 'db'].map((name) => other.docker('create', `--name=${name}`, IMAGE)));
  await page.goto(`${dashboard.url}/reach?context=staging&from=web&to=db`);
  await expect(page.getByRole('region', { name: 'Fix' })).toContainText('docker --context staging start web');

  await page.goto(`${dashboard.url}/volumes?context=dead`);
  await expect(page.getByRole('heading', { name: 'Not connected to dead' })).toBeVisible();
  await page.getByRole('button', { name: 'Choose another host' }).click();
  await page.getByRole('menuitem', { name: /^default/ }).click();
  await expect(page.getByRole('searchbox').first()).toBeVisible();
  await expect(page.getByRole('link', { name: volume })).toHaveCount(0);
  await page.goto('about:blank');
  await Promise.all([dashboard.kill(), other.destroy()]);
});
