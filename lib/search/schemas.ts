import * as z from 'zod';
import { FilePath } from '../files/schemas';
import { ObjectName } from '../host/schemas';
import { expandBraces } from './braces';
import { SEARCH_LIMITS } from './model';

const { patternLength, textLength, alternatives, defaultHits, mostHits } = SEARCH_LIMITS;
const HitCount = z.coerce.number().int().min(1).max(mostHits);

export const SearchQuery = z
  .object({
    name: z
      .string()
      .max(patternLength, { error: `a pattern has at most ${patternLength} characters`, abort: true })
      .refine((name) => expandBraces(name) !== null, `its braces may give at most ${alternatives} alternatives`)
      .optional(),
    text: z
      .string()
      .max(textLength, `at most ${textLength} characters`)
      .refine((text) => !/[\r\n]/.test(text), 'files are searched line by line, so it cannot hold a line break')
      .optional(),
    volume: ObjectName.optional(),
    path: FilePath.default('/'),
    ignoreCase: z.stringbool().default(false),
    binary: z.stringbool().default(false),
    limit: HitCount.default(defaultHits),
    perFile: HitCount.optional(),
    progress: z.stringbool().default(false),
  })
  .refine(({ name, text }) => name ?? text, 'Give a `name` pattern, a `text`, or both')
  .refine(({ volume, path }) => volume ?? path === '/', 'A `path` needs a `volume`');
export type SearchQuery = z.output<typeof SearchQuery>;
