import { readdirSync, readFileSync, statSync } from 'node:fs';
import { request } from 'node:http';
import { dirname, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { failure } from '../fixtures/api';
import { startDashboard } from '../support';

const API_FOLDER = join(import.meta.dirname, '../../app/api');

/** Every handler under app/api, so that a new route is tested without being listed. */
const routes = readdirSync(API_FOLDER, { recursive: true })
  .filter((file) => file.endsWith('route.ts') && !file.includes('[...'))
  .flatMap((file) => {
    const methods = readFileSync(join(API_FOLDER, file), 'utf8').matchAll(
      /export (?:const|(?:async )?function) ([A-Z]+)\b/g,
    );
    return [...methods].map(([, method]) => `${method} /api/${dirname(file)}`);
  });

/** The routes that are no GET and still change nothing. */
const HARMLESS = [
  'POST /api/archives/preview',
  'POST /api/backups/[id]/compare',
  'POST /api/links',
  'POST /api/reach/probe',
  'POST /api/sizes',
  'POST /api/volumes/[name]/verify',
];

let dashboard;
beforeAll(async () => {
  dashboard = await startDashboard({ args: ['--read-only'] });
});

function call(route, headers) {
  const [method, path] = route.split(' ');
  return failure(dashboard.fetch(path.replace(/\[\w+\]/g, 'no-such-thing'), { method, headers }));
}

test('every route but health needs the token', async () => {
  expect(routes).toContain('GET /api/volumes/[name]/export');
  for (const route of routes) {
    for (const Authorization of ['', 'Bearer wrong', `Basic ${dashboard.token}`]) {
      const { status } = await call(route, { Authorization });
      expect([route, status]).toEqual([route, route === 'GET /api/health' ? 200 : 401]);
    }
  }
});

test('--read-only refuses every route that writes', async () => {
  const allowed = [];
  for (const route of routes.filter((candidate) => !candidate.startsWith('GET'))) {
    if ((await call(route)).code !== 'read_only') allowed.push(route);
  }
  expect(allowed.sort()).toEqual(HARMLESS.toSorted());
});

// fetch cannot set a Host header.
const statusWith = (path, headers) =>
  new Promise((resolve, reject) => {
    const options = { headers: { Authorization: `Bearer ${dashboard.token}`, ...headers } };
    request(dashboard.url + path, options, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end();
  });

test.each(['/', '/api/health', '/api/volumes'])('%s refuses a foreign Host or Origin, token or not', async (path) => {
  expect(await statusWith(path, { Origin: dashboard.url })).toBe(200);
  expect(await statusWith(path, { Host: `other.example:${dashboard.port}` })).toBe(403);
  expect(await statusWith(path, { Origin: 'http://localhost:8080' })).toBe(403);
});

test('a page runs only scripts that carry its own nonce, and sets no cookie', async () => {
  const [page, other] = await Promise.all([fetch(dashboard.url), fetch(dashboard.url)]);
  const nonceOf = ({ headers }) => /script-src 'self' 'nonce-([^']+)'/.exec(headers.get('content-security-policy'))[1];
  const scripts = (await page.text()).match(/<script[^>]*>/g);
  expect(scripts.filter((tag) => !tag.includes(`nonce="${nonceOf(page)}"`))).toEqual([]);
  expect(nonceOf(other)).not.toBe(nonceOf(page));
  expect(page.headers.has('set-cookie')).toBe(false);
});

test('a download link works once, for its own address only', async () => {
  const linkTo = async (url) => dashboard.url + (await dashboard.json('/api/links', { json: { url } })).url;
  const link = await linkTo('/api/volumes/shop_pgdata/content?path=/PG_VERSION');
  expect(link).not.toContain(dashboard.token);
  expect((await fetch(link.replace('PG_VERSION', 'other'))).status).toBe(401);
  expect(await (await fetch(link)).text()).toBe('16\n');
  expect((await fetch(link)).status).toBe(401);
  expect((await fetch(await linkTo('/api/volumes'))).status).toBe(401);
});

test('the token is closed to other users, and stays the same across starts', async () => {
  expect(statSync(join(dashboard.home, 'token')).mode & 0o777).toBe(0o600);
  expect((await startDashboard({ home: dashboard.home })).token).toBe(dashboard.token);
});

test.each([
  ['/api/nothing', {}, 404, /no such API route/],
  ['/api/volumes/shop_uploads/export?format=zip', {}, 400, /^format: .*tar\.gz/],
  ['/api/volumes/shop_uploads/files?limit=999999', {}, 400, /^limit: .*5000/],
  ['/api/volumes/shop_uploads/files?cursor=x', {}, 400, /cursor/],
  ['/api/volumes/..%2Fcontainers%2Fjson/files', {}, 404, /no volume named/],
  ['/api/volumes/%E0%A4%A/files', {}, 400, /percent/],
  ['/api/volumes?context=elsewhere', {}, 404, /no Docker context named "elsewhere"/],
  ['/api/links', { method: 'POST', body: '{' }, 400, /not JSON/],
  ['/api/links', { json: {} }, 400, /^url: missing/],
  ['/api/links', { json: { url: 'x'.repeat(1_000_001) } }, 413, /1\.0 MB at most/],
])('bad input to %s is named (case %#)', async (path, init, status, message) => {
  expect(await failure(dashboard.fetch(path, init))).toMatchObject({ status, message: expect.stringMatching(message) });
});
