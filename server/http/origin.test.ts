import { expect, test } from 'vitest';
import { refuseForeign } from './origin';

test.each([
  ['localhost:4747', undefined, '127.0.0.1', undefined],
  ['127.0.0.1:4747', 'http://127.0.0.1:4747', '127.0.0.1', undefined],
  ['[::1]:4747', undefined, '::1', undefined],
  ['192.0.2.7:4747', undefined, '0.0.0.0', undefined],
  ['nas.example:4747', undefined, 'nas.example', undefined],
  ['192.0.2.7:4747', undefined, '127.0.0.1', 'bad_host'],
  ['other.example:4747', undefined, '0.0.0.0', 'bad_host'],
  ['localhost.other.example', undefined, '127.0.0.1', 'bad_host'],
  ['127.0.0.1.other.example', undefined, '127.0.0.1', 'bad_host'],
  [undefined, undefined, '127.0.0.1', 'bad_host'],
  ['localhost:4747', 'http://localhost:8080', '127.0.0.1', 'bad_origin'],
  ['localhost:4747', 'null', '127.0.0.1', 'bad_origin'],
])('Host %s from %s on %s: %s', (host, origin, boundTo, code) => {
  expect(refuseForeign({ host, origin }, boundTo)?.code).toBe(code);
});
