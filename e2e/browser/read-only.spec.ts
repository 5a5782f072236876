import { expect, test } from '../support/browser';
import { contents, entry, openFile } from './actions';

test.use({ ownDashboard: { args: ['--read-only'] } });

test('--read-only shows files and fixes, but no button that changes anything', async ({ page }) => {
  const editing = page.getByRole('tabpanel').getByRole('button', { name: /^(Add|Edit|Save|Actions for)/ });
  await openFile(page, 'shop_pgdata', '/');
  await expect(entry(page, 'PG_VERSION')).toBeVisible();
  await expect(editing.or(page.getByRole('checkbox'))).toHaveCount(0);
  await openFile(page, 'shop_pgdata', '/PG_VERSION', { view: 'edit' });
  await expect(contents(page)).toHaveText('16');
  await expect(editing).toHaveCount(0);

  await page.goto('/reach?from=shop-proxy-1&to=db');
  await expect(page.getByText('docker network connect shop_back shop-proxy-1')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Connect…' })).toHaveCount(0);
  await page.goto('/networks/shop_back');
  await expect(page.getByRole('table', { name: 'Members' })).toBeVisible();
  await expect(page.getByRole('button', { name: /connect|remove/i })).toHaveCount(0);
});
