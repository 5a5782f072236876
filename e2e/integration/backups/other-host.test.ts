import { existsSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import {
  awkwardTree,
  chosenVersion,
  createVolume,
  inVolume,
  privateEngine,
  runCli,
  sharedEngine,
  tempDir,
  treeDiff,
} from '../../support';
import { dockerConfig } from '../../support/remote';
import { labelsOf, runOn, stateOf, stowage } from '../data/support';

let old, current, options;

beforeAll(async () => {
  const sharedIsOld = chosenVersion() === 'old';
  const other = await privateEngine({ version: sharedIsOld ? 'current' : 'old' });
  [old, current] = sharedIsOld ? [sharedEngine(), other] : [other, sharedEngine()];
  const config = dockerConfig(old);
  await config.add('there', `host=${current.env.DOCKER_HOST}`);
  options = { engine: old, home: tempDir(), env: { DOCKER_CONFIG: config.folder } };
});

test('the awkward tree crosses from a 20.10 engine to a current one unchanged', async () => {
  expect(await old.docker('version', '--format={{.Server.Version}}')).toMatch(/^20\.10\./);
  const labels = { 'com.docker.compose.project': 'far', 'com.docker.compose.volume': 'data', team: 'a b' };
  const volume = await createVolume(old, {}, { labels });
  await awkwardTree(old, await old.volumePath(volume));
  const copied = await stowage(['clone', volume, volume, '--to-context', 'there'], options);
  expect(copied).toMatchObject({ verified: true, created: true, context: 'there' });
  // Engines need not share a file system, so the copy is looked at through a folder that both can see.
  const seen = `${tempDir()}/copy`;
  await current.sh('cp -a "$1" "$2"', [await current.volumePath(volume), seen]);
  expect(await treeDiff(old, await old.volumePath(volume), seen)).toEqual([]);
  await current.sh('rm -rf "$1"', [seen]);
  expect(await labelsOf(current, volume)).toEqual(labels);
});

test('replaces nothing there unasked, and keeps the backups of two hosts apart', async () => {
  const volume = await createVolume(old, { file: 'from here' });
  await createVolume(current, { file: 'was there' }, { name: volume });
  const backUp = (...flags) => stowage(['backup', volume, '--keep', '1', ...flags], options);
  const [[here], there] = [(await backUp()).backups, await backUp('--context', 'there')];
  expect([there.dropped, existsSync(here.file)]).toEqual([[], true]);
  expect((await stowage(['backups'], options)).backups).toMatchObject([{ id: here.id }]);

  const user = await runOn(current, volume);
  const copy = (...flags) => runCli(['clone', volume, volume, '--to-context', 'there', ...flags], options);
  expect(await copy()).toMatchObject({ status: 1, stderr: expect.stringContaining(`${volume} on there already`) });
  expect(await copy('--replace')).toMatchObject({ status: 1, stderr: expect.stringContaining(`in use by ${user}`) });
  expect(await inVolume(current, volume, 'cat file')).toBe('was there');
  expect(await copy('--replace', '--stop')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/undo \w+ --context there/),
  });
  expect(await inVolume(current, volume, 'cat file')).toBe('from here');
  expect(await stateOf(current, user)).toBe('running');
  await current.docker('rm', '-f', user);
});
