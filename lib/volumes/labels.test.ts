import { expect, test } from 'vitest';
import { labelsUnder } from './labels';

const compose = (project: string) => ({
  'com.docker.compose.project': project,
  'com.docker.compose.volume': 'db',
  team: 'a',
});
const source = { name: 'shop_db', labels: { ...compose('shop'), 'com.docker.compose.config-hash': 'abc' } };

test('the same name keeps every label', () => expect(labelsUnder('shop_db', source)).toEqual(source.labels));

test("another name drops Compose's hash", () => expect(labelsUnder('other', source)).toEqual(compose('shop')));

test("another project's name moves it there", () =>
  expect(labelsUnder('store_db', source, true)).toEqual(compose('store')));

test('a copy beside its source is no part of the project', () =>
  expect(labelsUnder('shop_db_copy', source, true)).toEqual({ team: 'a' }));

test('a named copy of an anonymous volume is not anonymous, and none looks like an accident', () => {
  const labels = { 'com.docker.volume.anonymous': '', 'stowage.created-by-mount': '1' };
  expect(labelsUnder('kept', { name: 'f'.repeat(64), labels })).toEqual({});
});
