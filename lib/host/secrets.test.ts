import { expect, test } from 'vitest';
import { maskValue } from './secrets';

test.each([
  ['o', 'addr=nas,username=bo,password=hunter2,vers=3.0', 'addr=nas,username=bo,password=********,vers=3.0'],
  ['o', 'pass=hun,,ter2,ro', 'pass=********,ro'],
  ['o', 'user=bo%hunter2,ro', 'user=bo%********,ro'],
  ['o', 'name=admin,secret=hunter2', 'name=admin,secret=********'],
  ['device', 'https://bo:hun@ter2@dav.example/files', 'https://bo:********@dav.example/files'],
  ['password', 'hunter2', '********'],
  ['s3-access-key', 'hunter2', '********'],
  ['traefik.http.middlewares.a.basicauth.users', 'bo:$apr1$hunter2', '********'],
])('%s=%s loses its secret', (name, value, masked) => {
  expect(maskValue(name, value)).toBe(masked);
});

test.each([
  ['o', 'addr=10.0.0.2,nfsvers=4,rw'],
  ['device', ':/exports/passports'],
  ['org.opencontainers.image.authors', 'The authors'],
  ['com.docker.compose.project', 'passbolt'],
  ['url', 'http://db:5432/app'],
])('%s=%s stays', (name, value) => {
  expect(maskValue(name, value)).toBe(value);
});
