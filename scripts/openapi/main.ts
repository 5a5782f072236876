import { writeFileSync } from 'node:fs';
import { stringify } from 'yaml';
import { openApiDocument } from './document';

const yaml = stringify(await openApiDocument(), { aliasDuplicateObjects: false, lineWidth: 120 });
writeFileSync(new URL('../../docs/openapi.yaml', import.meta.url), yaml);
