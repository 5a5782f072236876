import { expect, signIn, startDashboard, test } from '../support/browser';

test.describe('without a token', () => {
  test.use({ signedIn: false });

  test('says where the link is, refuses a wrong token and takes a pasted link', async ({
    page,
    dashboard,
    allowErrors,
  }) => {
    allowErrors(/status of 401/);
    await page.goto('/networks/shop_back');
    await expect(page.getByText(/sign-in link in the terminal/)).toBeVisible();
    await page.getByLabel('Sign-in link or token').fill('wrong');
    await page.keyboard.press('Enter');
    await expect(page.getByText('That token was not accepted.')).toBeVisible();
    await page.getByLabel('Sign-in link or token').fill(dashboard.link);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('heading', { name: 'shop_back' })).toBeVisible();
  });

  test('takes the link in an open page, and keeps the token out of the address and cookies', async ({
    page,
    dashboard,
    context,
  }) => {
    await page.goto('/');
    await expect(page.getByRole('heading', { name: 'Sign in to Stowage' })).toBeVisible();
    await signIn(page, dashboard);
    await expect(page.getByRole('heading', { name: 'Overview' })).toBeVisible();
    await page.reload();
    await expect(page.getByRole('heading', { name: 'Overview' })).toBeVisible();
    expect(page.url()).toBe(`${dashboard.url}/`);
    expect(await context.cookies()).toEqual([]);
  });
});

test.describe('with an engine of its own', () => {
  test.use({ ownEngine: {}, ownDashboard: { args: ['--read-only'] } });

  test('explains a lost engine or dashboard, and recovers by itself', async ({
    page,
    engine,
    dashboard,
    allowErrors,
  }) => {
    allowErrors(/status of 50\d/, /net::ERR_/);
    const status = page.getByRole('group', { name: 'Engine' }).getByRole('status');
    await page.goto('/volumes');
    await expect(page.getByText('This host has no volumes')).toBeVisible();
    await expect(page.getByText('Read-only', { exact: true })).toBeVisible();

    await engine.stop();
    await expect(page.getByText('This is the last known state.')).toBeVisible();
    await expect(status).toHaveText('Disconnected');
    await page.reload();
    await expect(page.getByRole('heading', { name: 'Not connected to Docker' })).toBeVisible();
    await expect(page.getByRole('main')).toContainText(engine.socketPath);
    await expect(page.getByText('npm run demo', { exact: true })).toBeVisible();

    await engine.start();
    await engine.docker('volume', 'create', 'back-again');
    await page.getByRole('link', { name: 'back-again' }).click();
    await expect(page.getByText('This folder is empty')).toBeVisible();
    await expect(page.getByText('0 B in 0 files')).toBeVisible();

    await dashboard.stop();
    await expect(page.getByText('Stowage is not answering.').first()).toBeVisible();
    await engine.docker('volume', 'rm', 'back-again');
    await engine.docker('volume', 'create', 'made-meanwhile');
    const asked: string[] = [];
    page.on('request', (request) => asked.push(request.url()));
    await startDashboard({ engine, home: dashboard.home, args: ['--port', String(dashboard.port)] });

    await page.getByRole('link', { name: 'All volumes' }).click();
    await expect(page.getByRole('link', { name: 'made-meanwhile' })).toBeVisible();
    await expect(status).toHaveText('Live');
    expect(asked.filter((url) => url.includes('/api/volumes/back-again'))).toEqual([]);
  });
});
