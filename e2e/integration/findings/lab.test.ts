import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { runCli, startDashboard } from '../../support';

const ofLab = (findings) =>
  findings.filter(({ rule, subjects }) => rule !== 'low-space' && /^(shop[-_]|legacy-db$)/.test(subjects[0]));
let dashboard, report;

beforeAll(async () => {
  dashboard = await startDashboard();
  report = await dashboard.json('/api/findings?wait=170');
});

test('every mistake in the lab is found, with its evidence, and nothing else', () => {
  const found = ofLab(report.findings).map(({ severity, rule, subjects, message }) => [
    `${severity} ${rule} ${subjects}`,
    message,
  ]);
  expect(found).toEqual(
    [
      ['critical database-without-volume legacy-db', /MySQL data in `\/var\/lib\/mysql`.*20\.0 MB/],
      ['critical database-port legacy-db', /3306 on all interfaces/],
      ['warning unwritable-mount shop-worker-1,shop_uploads', /uid 1000 .*`\/work`.*0:0, with mode 0755/],
      ['warning unreachable-host shop-legacy-app-1,legacy-db', /`MYSQL_HOST`.*default bridge/],
      ['warning unreachable-host shop-worker-1,shop-db-1', /`DB_HOST`.*share no network/],
      ['warning localhost-address shop-worker-1', /`REDIS_HOST`.*6379/],
      ['warning port-not-served shop-api-1,shop-cache-1', /`CACHE_URL`.*127\.0\.0\.1/],
      ['warning shared-alias shop-search-a-1,shop-search-b-1,shop_front', /`search`/],
      ['info hidden-files shop-proxy-1,shop_uploads', /`hidden\.txt`/],
    ].map(([finding, evidence]) => [finding, expect.stringMatching(evidence)]),
  );
  expect(report.findings.filter(({ fix }) => !fix)).toEqual([]);
  expect(JSON.stringify(report)).not.toContain('app:example');
});

test('a dismissal is shared with the command line, can be undone, and is refused when read-only', async () => {
  const { id } = ofLab(report.findings)[0];
  const { home } = dashboard;
  await dashboard.json('/api/findings/dismissals', { json: { ids: [id] } });
  const { status, stdout } = await runCli(['doctor', '--severity', 'critical', '--dismissed'], { home });
  expect(status).toBe(3);
  expect(stdout).toContain(`CRITICAL  Database on no volume  [${id}]  (dismissed)`);
  expect(stdout).toMatch(/legacy-db publishes MySQL's port 3306.*\n {2}Fix: /);
  expect(stdout).not.toContain('WARNING');

  expect((await runCli(['doctor', '--undismiss', id], { home })).status).toBe(0);
  expect((await dashboard.json('/api/findings')).dismissed).toEqual([]);
  expect((await runCli(['doctor', '--undismiss', 'nonsense'], { home })).status).toBe(2);
  expect((await dashboard.fetch('/api/findings/dismissals', { json: { ids: ['0'.repeat(12)] } })).status).toBe(404);

  const readOnly = await startDashboard({ args: ['--read-only'] });
  expect((await readOnly.fetch('/api/findings/dismissals', { json: { ids: [id] } })).status).toBe(403);
});

test('a dismissed finding comes back once it is graver, and a newer file is left alone', async () => {
  const { id, rule } = ofLab(report.findings)[0];
  await dashboard.json('/api/findings/dismissals', { json: { ids: [id] } });
  const file = join(dashboard.home, 'dismissals', readdirSync(join(dashboard.home, 'dismissals'))[0]);
  writeFileSync(file, JSON.stringify({ version: 1, dismissed: { [id]: { rule, severity: 'warning', at: '' } } }));
  expect((await dashboard.json('/api/findings')).findings.map((each) => each.id)).toContain(id);

  writeFileSync(file, '{"version": 2}');
  const { unknown } = await dashboard.json('/api/findings');
  expect(unknown).toContainEqual(expect.objectContaining({ reason: expect.stringContaining('newer Stowage') }));
  expect((await dashboard.fetch('/api/findings/dismissals', { json: { ids: [id] } })).status).toBe(500);
  expect(readFileSync(file, 'utf8')).toBe('{"version": 2}');
});
