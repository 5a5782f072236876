import { startSwarm } from '../fixtures/swarm';
import { expect, test } from '../support/browser';

test.use({ ownEngine: {} });

test('an overlay network shows its services, virtual IPs and tasks', async ({ page, engine }) => {
  await startSwarm(engine);
  await page.goto('/networks/mesh');
  const row = page.getByRole('table', { name: 'Services' }).getByRole('row', { name: 'site' });
  await expect(row.getByRole('link')).toHaveText([/^web\.1\./, /^web\.2\./]);
  const cidr = await engine.docker('service', 'inspect', '--format={{(index .Endpoint.VirtualIPs 0).Addr}}', 'web');
  await expect(row.getByRole('cell').nth(1)).toHaveText(cidr.replace(/\/.*/, ''));
});
