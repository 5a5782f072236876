import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addressesIn, parseEnvironment } from './environment';

const targets = (...lines) => addressesIn(parseEnvironment(lines)).map(({ host, port }) => `${host} ${port}`);

test.each([
  [['DB_HOST=db'], ['db null']],
  [['DB_HOST=db', 'DB_PORT=5433'], ['db 5433']],
  [['REDIS_HOST=localhost'], ['localhost 6379']],
  [['PGHOST=db'], ['db 5432']],
  [['database__connection__host=db', 'database__connection__port=3307'], ['db 3307']],
  [['KAFKA_BROKERS=a:1,b'], ['a 1', 'b 9092']],
  [['DATABASE_URL=postgres://app:p@ss/w:rd@db:5432/app'], ['db 5432']],
  [['X=jdbc:postgresql://db/app?password=x'], ['db 5432']],
  [['X=postgresql+asyncpg://db'], ['db 5432']],
  [['X=mongodb://u:p@a:1,b/x'], ['a 1', 'b 27017']],
  [['X=http://a:9200,http://b:9200'], ['a 9200', 'b 9200']],
  [['X=redis://[::1]:7000'], ['::1 7000']],
  [['DSN=user:pw@tcp(db:3307)/app'], ['db 3307']],
  [['DSN=user=a host=db port=5433'], ['db 5433']],
  [['ConnectionStrings__Main=Server=db,1434;Password=x'], ['db 1434']],
])('%j names %j', (lines, expected) => expect(targets(...lines)).toEqual(expected));

test.each([
  'HOST=localhost',
  'HOSTNAME=db',
  'VIRTUAL_HOST=api',
  'APP_URL=http://localhost:8080',
  'NEXT_PUBLIC_API_URL=http://localhost:3000',
  'CORS_ORIGIN=http://localhost:3000',
  'MYSQL_ROOT_HOST=localhost',
  'KAFKA_ADVERTISED_LISTENERS=PLAINTEXT://localhost:9092',
  'DB_PORT_5432_TCP=tcp://172.17.0.2:5432',
  'DB_HOST=/var/run/postgresql',
  'DOCKER_HOST=unix:///var/run/docker.sock',
  'DB_PASSWORD=redis://db',
  'DB_NAME=db',
  'DB_HOST',
  `DB_HOST=${'a'.repeat(5000)}`,
])('%.50s is nothing that the container dials', (line) => expect(targets(line)).toEqual([]));

test("no part of a URL's password is taken for its host or port", () => {
  const password = fc.string({ unit: fc.constantFrom(...'ab1:/@,;? #=', '://', 'x://', 'host=', '@tcp(a:1)/') });
  fc.assert(
    fc.property(password, (text) => {
      for (const target of targets(`URL_A=postgres://app:${text}@db:5432/app`)) expect(target).toBe('db 5432');
    }),
    { seed: 6, numRuns: 3000 },
  );
});
