import { randomBytes } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import type { Files } from '../fixtures/volumes';
import { picture } from './picture';

const products = ['alpine-dawn', 'blue-ridge', 'desert-noon', 'moor-at-dusk', 'pine-valley'];
const minute = 60_000;
const day = 1440 * minute;

const pick = <T>(items: T[], index: number) => items[(index * 7 + (index >> 2)) % items.length] as T;
const json = (value: unknown) => `${JSON.stringify(value, null, 2)}\n`;
const ago = (milliseconds: number) => new Date(Date.now() - milliseconds).toISOString();
const megabytes = (count: number) => randomBytes(count * 2 ** 20);
const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('');
const many = (count: number, file: (index: number) => [string, string | Buffer]): Files =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => file(index)));

function accessLog(count: number): string {
  const requests = ['GET / 200', 'GET /cart 200', 'POST /api/orders 201', 'GET /favicon.ico 404', 'GET /search 502'];
  const all = [...requests, ...products.map((name) => `GET /uploads/products/${name}.png 200`)];
  return lines(
    count,
    (n) => `${ago((count - n) * 4000)} 192.0.2.${1 + ((n * 37) % 250)} ${pick(all, n)} ${3 + ((n * 13) % 90)}ms`,
  );
}

const orders = (first: number) =>
  'order,product,quantity,total,city\n' +
  lines(120, (n) => {
    const city = pick(['Lisbon', 'München', 'Kraków', '"Portland, OR"', 'Osaka', 'Tromsø'], n);
    return `${first + n},${pick(products, n)},${1 + (n % 3)},${((1 + (n % 3)) * 24.5).toFixed(2)},${city}`;
  });

export const uploads = (): Files => ({
  'README.md':
    '# Uploads\n\nWritten by `api`, served by `proxy`.\n\n- `products/`: one picture a print\n- `imports/`: price lists\n',
  'a.png': picture(6),
  'catalog.json': json(
    products.map((slug, n) => ({ id: n + 1, slug, price: 24.5, image: `products/${slug}.png`, inStock: n !== 3 })),
  ),
  'imports/prices.csv': `product,size,price\n${lines(15, (n) => `${products[n % 5] ?? ''},A${4 - Math.floor(n / 5)},${24.5 + Math.floor(n / 5) * 10}`)}`,
  ...Object.fromEntries(products.map((name, n) => [`products/${name}.png`, picture(n + 1)])),
  ...many(300, (n) => [
    `receipts/${10_000 + n}.json`,
    json({ order: 10_000 + n, product: pick(products, n), paidAt: ago((300 - n) * 90 * minute) }),
  ]),
});

export const database = (tables: number): Files => ({
  PG_VERSION: '16\n',
  'postgresql.conf':
    "# Connections\nlisten_addresses = '*'\nmax_connections = 100\n\n# Memory\nshared_buffers = 128MB\nwork_mem = 4MB\n\n# Log\nlogging_collector = on\nlog_min_duration_statement = 250\n",
  'pg_hba.conf':
    '# TYPE  DATABASE  USER  ADDRESS  METHOD\nlocal   all       all            trust\nhost    app       app   all      scram-sha-256\n',
  'log/postgresql.log': lines(
    400,
    (n) => `${ago((400 - n) * 5 * minute)} [27] LOG:  checkpoint complete: wrote ${(n * 31) % 200} buffers`,
  ),
  'pg_wal/000000010000000000000001': Buffer.alloc(16 * 2 ** 20),
  ...many(tables, (n) => [`base/16384/${16_400 + n * 3}`, randomBytes(8192 * (1 + ((n * n * 7) % 190)))]),
});

export const reports = (): Files => ({
  'summary.json': json({ generatedAt: ago(0), days: 14, orders: 1680, bestSeller: products[0] }),
  ...many(14, (n) => [`daily/orders-${ago((14 - n) * day).slice(0, 10)}.csv`, orders(10_000 + n * 120)]),
});

export const nodeModules = (): Files =>
  Object.fromEntries(
    ['cart', 'checkout', 'pricing', 'stock'].flatMap((name) => [
      [`@shop/${name}/package.json`, json({ name: `@shop/${name}`, version: '2.4.0', type: 'module' })],
      [
        `@shop/${name}/index.js`,
        `export async function ${name}(db, id) {\n  const { rows } = await db.query('select * from ${name} where id = $1', [id]);\n  return rows[0] ?? null;\n}\n`,
      ],
    ]),
  );

export const monitoringConfig = (): Files => ({
  'collector.yaml':
    'interval: 15s\nretention: 30d\ntargets:\n  - name: proxy\n    url: http://proxy/status\n  - name: api\n    url: http://api:3000/metrics\n',
  'alerts/errors.yaml': '- alert: ManyErrors\n  when: rate(http_5xx) > 0.05\n  for: 10m\n',
  'dashboards/traffic.json': json({ title: 'Traffic', panels: [{ type: 'graph', metric: 'http_requests' }] }),
});

export const monitoringLogs = (): Files => ({
  'access.log': accessLog(20_000),
  'access.log.1.gz': gzipSync(accessLog(20_000)),
  'error.log': lines(40, (n) => `${ago((40 - n) * 20 * minute)} [error] worker: cannot resolve "db"`),
});

export const blog = (): Files => ({
  'config.toml': 'title = "Notes from the print shop"\n\n[feed]\nitems = 20\n',
  'posts/opening.md': '# We are open\n\nFive prints, three sizes.\n\n![A ridge](../images/header.png)\n',
  'images/header.png': picture(8),
});

export const buildCache = (): Files => many(6, (n) => [`objects/${randomBytes(8).toString('hex')}`, megabytes(n + 1)]);
