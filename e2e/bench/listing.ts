import { IMAGE } from '../support';
import { askStowage, execInContainer, jsonOf } from './clients';
import { volumeOfFiles } from './data';
import { check, faster, sideBySide, within, type Scenario } from './measure';

export const listing: Scenario = async ({ engine, dashboard }) => {
  const small = await volumeOfFiles(engine, 100);
  const others = [];
  for (let count = 0; count < 11; count++) others.push(await volumeOfFiles(engine, 100));
  const [large, huge] = [await volumeOfFiles(engine, 20_000), await volumeOfFiles(engine, 200_000)];
  const helper = await engine.docker('run', '-d', '-v', `${small}:/small:ro`, '-v', `${huge}:/huge:ro`, IMAGE);
  const list = async (volume: string | undefined, total: number) => {
    const page = await jsonOf<{ total: number }>(askStowage(dashboard, `/api/volumes/${volume}/files?path=/`));
    check(page.total === total, `${total} entries`);
  };
  const ls = (folder: string) => () => execInContainer(engine, helper, ['ls', '-la', folder]);

  // Both helpers are running, and both programs warm, before the clock starts.
  await sideBySide(30, () => list(small, 100), ls('/small'));
  const unopened = [...others];
  return [
    faster('list 100 files', await sideBySide(51, () => list(small, 100), ls('/small')), 10),
    faster(
      'list 100 files, first time in another volume',
      await sideBySide(others.length, () => list(unopened.pop(), 100), ls('/small')),
      10,
    ),
    faster('first page of 200,000 files', await sideBySide(5, () => list(huge, 200_000), ls('/huge')), 2),
    within(
      'first page of 200,000 files against 20,000',
      await sideBySide(
        5,
        () => list(huge, 200_000),
        () => list(large, 20_000),
      ),
      10,
    ),
  ];
};
