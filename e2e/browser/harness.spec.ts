import { expect, test } from '../support/browser';

test('the page is signed in on the lab', async ({ page }) => {
  await page.goto('/volumes?project=shop');
  await expect(page.getByRole('link', { name: 'shop_pgdata' })).toBeVisible();
});

test('an error in the console fails a test', async ({ page }) => {
  test.fail();
  await Promise.all([page.waitForEvent('console'), page.evaluate(() => console.error('meant'))]);
});
