import { expect, test } from 'vitest';
import { guessRoot, type Layout } from './layout';

const layout = (spelling: Layout['spelling'], folders: string[], hasRootEntry = false): Layout => ({
  spelling,
  hasRootEntry,
  levels: ['/', ...folders].map((path) => ({ path, count: 1, entries: [] })),
});

test.each([
  ['tar -C /data .', layout('dotted', ['/data'], true), '/'],
  ['several things at the top', layout('bare', []), '/'],
  ['tar c /data', layout('bare', ['/data', '/data/only']), '/data'],
  ['docker cp', layout('bare', ['/volume']), '/volume'],
  ['older vackup', layout('bare', ['/vackup-volume']), '/vackup-volume'],
  ["the volume's own name", layout('bare', ['/pgdata']), '/pgdata'],
  ['offen, one volume', layout('absolute', ['/backup', '/backup/app', '/backup/app/only']), '/backup/app'],
  ['offen, several volumes', layout('absolute', ['/backup']), undefined],
  ['an unknown mount', layout('bare', ['/var', '/var/lib']), undefined],
  ['tar c ./*, with one folder', layout('dotted', ['/data']), undefined],
])('%s', (_name, archive, root) => {
  expect(guessRoot(archive, 'pgdata')).toBe(root);
});
