import { expect, test } from 'vitest';
import { planCleanup } from './plan';

test('the volume of a service with no task here is spared, even with --all', () => {
  const volume = (name) => ({ name, anonymous: false, driver: 'local', scope: 'local', options: {} });
  const host = {
    engine: { product: 'Docker', apiVersion: '1.51' },
    containers: [],
    networks: [],
    volumes: [volume('needed'), volume('idle')],
    services: [{ name: 'db', mounts: [{ type: 'volume', source: 'needed' }] }],
  };
  expect(planCleanup(host, true)).toMatchObject({
    volumes: [{ name: 'idle', selected: true }],
    spared: [{ name: 'needed', command: 'docker volume prune --all', reason: 'The service db mounts it.' }],
  });
});
