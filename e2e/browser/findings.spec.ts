import { expect, IMAGE, test, uniqueName } from '../support/browser';
import { violations } from './actions';

test('a finding leads from the overview to its pages', async ({ page }) => {
  await page.goto('/');
  await expect(page.getByRole('region', { name: 'Findings' })).toContainText(
    'legacy-db keeps MySQL data in /var/lib/mysql',
  );
  await page.getByRole('link', { name: 'All findings' }).click();
  await page.getByRole('searchbox', { name: 'Filter findings' }).fill('shop-worker-1 uid');
  const findings = page.getByRole('list', { name: 'Findings' });
  await expect(findings.getByRole('listitem')).toHaveText([/Warning.*cannot write to \/work.*Fix: Change the owner/]);
  expect(await violations(page)).toEqual([]);

  await findings.getByRole('link', { name: 'shop_uploads' }).click();
  await expect(page).toHaveURL('/volumes/shop_uploads');
  await page.locator('summary', { hasText: 'cannot write' }).click();
  await expect(findings).toContainText('shop-worker-1 runs as uid 1000');
  await page.goto('/networks/shop_front');
  await page.locator('summary', { hasText: 'Warning' }).click();
  await expect(findings).toContainText('the name search leads to');
});

test('a finding appears live, stays dismissed, and comes back', async ({ page, engine }) => {
  const name = uniqueName('exposed');
  await page.goto(`/findings?q=${name}`);
  await expect(page.getByText('Nothing matches these filters')).toBeVisible();
  await engine.docker('create', '--name', name, '-p', '5432', IMAGE);
  await page.getByRole('list', { name: 'Findings' }).getByRole('link', { name }).click();
  await expect(page.getByRole('heading', { name })).toBeVisible();

  await page.locator('summary', { hasText: 'Warning' }).click();
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await expect(page.getByText('No findings')).toBeVisible();
  await page.reload();
  await page.getByRole('link', { name: '1 dismissed' }).click();
  await page.getByRole('button', { name: 'Bring back' }).click();
  await expect(page.getByText('Nothing is dismissed')).toBeVisible();
  await page.getByRole('button', { name: 'Dismissed (0)' }).click();
  await expect(page.getByText(`${name} will publish PostgreSQL's port 5432`)).toBeVisible();
  await engine.docker('rm', name);
  await expect(page.getByText('Nothing matches these filters')).toBeVisible();
});
