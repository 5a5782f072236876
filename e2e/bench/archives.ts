import { join } from 'node:path';
import { IMAGE, projectRoot } from '../support';
import { askEngine, askStowage, byteCount, dockerBytes } from './clients';
import { volumeOfRealFiles, volumeOfText } from './data';
import { faster, megabytes, sideBySide, within, type Bench, type Scenario } from './measure';

const download = ({ dashboard }: Bench, volume: string) =>
  byteCount(askStowage(dashboard, `/api/volumes/${volume}/export?format=tar.gz`));

export const gzip: Scenario = async (bench) => {
  const volume = await volumeOfRealFiles(bench.engine, join(projectRoot, 'node_modules'));
  const recipe = [
    'run',
    '--rm',
    '--log-driver=none',
    '-v',
    `${volume}:/data:ro`,
    IMAGE,
    'tar',
    '-czf',
    '-',
    '-C',
    '/data',
    '.',
  ];
  const sizes: [number, number] = [0, 0];
  const times = await sideBySide(
    3,
    async () => (sizes[0] = await download(bench, volume)),
    async () => (sizes[1] = await dockerBytes(bench.engine, ...recipe)),
  );
  return [faster('tar.gz of 400 MB of binaries and text', times, 4), within('its size', sizes, 1.1, megabytes)];
};

export const smallFiles: Scenario = async (bench) => {
  const [few, many] = [await volumeOfText(bench.engine, 10_000), await volumeOfText(bench.engine, 100_000)];
  const holder = await bench.engine.docker('create', '-v', `${many}:/data:ro`, IMAGE);
  const endpoint = () => byteCount(askEngine(bench.engine, `/containers/${holder}/archive?path=/data`));
  return [
    faster('tar.gz of 100,000 small files', await sideBySide(3, () => download(bench, many), endpoint), 3),
    within(
      'tar.gz of 100,000 files against 10,000',
      await sideBySide(
        1,
        () => download(bench, many),
        () => download(bench, few),
      ),
      10,
    ),
  ];
};
