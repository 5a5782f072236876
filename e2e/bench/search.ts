import { text } from 'node:stream/consumers';
import { IMAGE } from '../support';
import { askStowage } from './clients';
import { NEEDLE_EVERY, volumeOfText } from './data';
import { check, faster, sideBySide, within, type Scenario } from './measure';

export const search: Scenario = async ({ engine, dashboard }) => {
  const [few, many] = [await volumeOfText(engine, 10_000), await volumeOfText(engine, 100_000)];
  const expectHits = (output: string, files: number) =>
    check(output.match(/file-\d+\.txt/g)?.length === files / NEEDLE_EVERY, 'every needle to be found once');
  const ours = (volume: string, files: number) => async () =>
    expectHits(await text(await askStowage(dashboard, `/api/search?text=NEEDLE&volume=${volume}`)), files);
  const grep = async () =>
    expectHits(
      await engine.docker('run', '--rm', '-v', `${many}:/data:ro`, IMAGE, 'grep', '-r', 'NEEDLE', '/data'),
      100_000,
    );
  return [
    faster('content search in 100,000 files', await sideBySide(3, ours(many, 100_000), grep), 1),
    within('search in 100,000 files against 10,000', await sideBySide(3, ours(many, 100_000), ours(few, 10_000)), 10),
  ];
};
