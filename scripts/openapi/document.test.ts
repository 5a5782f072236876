import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { openApiDocument } from './document';

const committed = parse(readFileSync(new URL('../../docs/openapi.yaml', import.meta.url), 'utf8'));

test('docs/openapi.yaml is what `npm run openapi` writes', { timeout: 180_000 }, async () => {
  expect(committed).toEqual(JSON.parse(JSON.stringify(await openApiDocument())));
});

test('it describes both what a route takes and what it returns', () => {
  const { parameters, responses } = committed.paths['/api/volumes/{name}/files'].get;
  expect(parameters).toContainEqual({
    name: 'sort',
    in: 'query',
    required: false,
    schema: { type: 'string', default: 'name', enum: ['name', 'size', 'mtime'] },
  });
  expect(responses['2XX'].content['application/json'].schema.$ref).toBe('#/components/schemas/FolderPage');
  expect(committed.components.schemas.FolderPage.properties.next.anyOf).toEqual([{ type: 'null' }, { type: 'string' }]);
});
