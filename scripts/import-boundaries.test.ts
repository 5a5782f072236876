import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { violation } from './import-boundaries.js';

test.each([
  ['lib/a/b.ts', '../format'],
  ['lib/a.ts', 'zod'],
  ['components/a/b.tsx', '@/lib/format'],
  ['app/volumes/page.tsx', '@/components/ui/button'],
  ['app/api/volumes/route.ts', '@/server/files/list'],
  ['server/engine/client.ts', 'dockerode'],
  ['server/agent/main.ts', 'node:fs'],
  ['server/agent/main.ts', '@/lib/files/path'],
  ['server/helper/start.ts', '../agent/protocol/frames'],
])('%s may import %s', (file, specifier) => {
  expect(violation(file, specifier)).toBeUndefined();
});

test.each([
  ['lib/a.ts', '@/server/engine/client'],
  ['lib/a/b.ts', '../../components/ui/button'],
  ['lib/a.ts', '@/lib/../server/a'],
  ['lib/a.ts', 'node:fs'],
  ['lib/a.ts', 'path'],
  ['components/a.tsx', '@/server/a'],
  ['components/a.tsx', '@/app/page'],
  ['app/page.tsx', '@/server/a'],
  ['app/page.tsx', './api/volumes/route'],
  ['app/api/volumes/route.ts', '@/components/a'],
  ['server/a.ts', '@/components/a'],
  ['server/a.ts', '../e2e/support'],
  ['server/files/list.ts', 'dockerode'],
  ['server/agent/main.ts', 'zod'],
  ['server/tar/header.ts', '../engine/client'],
  ['server/agent/main.ts', '../engine/client'],
  ['server/helper/start.ts', '../agent/main'],
])('%s may not import %s', (file, specifier) => {
  expect(violation(file, specifier)).toEqual(expect.any(String));
});

test("the agent's types may be imported, unlike its code", () => {
  expect(violation('server/helper/start.ts', '../agent/main', true)).toBeUndefined();
});

test("the project's configuration applies the rule to every form of import", async () => {
  const withoutTypes = { languageOptions: { parserOptions: { projectService: false } } };
  const eslint = new ESLint({
    overrideConfig: withoutTypes,
    ruleFilter: ({ ruleId }) => ruleId.startsWith('stowage/'),
  });
  const code = `import 'node:fs';\nexport * from '@/server/a';\nexport { b } from '../server/b';\nawait import('os');`;
  const [{ messages }] = await eslint.lintText(code, { filePath: 'lib/example.ts' });
  expect(messages.map(({ line }) => line)).toEqual([1, 2, 3, 4]);
});
