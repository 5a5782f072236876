import { mkdirSync, writeFileSync } from 'node:fs';
import Papa from 'papaparse';
import { beforeAll, expect, test } from 'vitest';
import { createContainer } from '../fixtures/mounting-container';
import {
  createVolume,
  IMAGE,
  onCleanup,
  output,
  sharedEngine,
  startDashboard,
  tempDir,
  uniqueName,
  waitFor,
} from '../support';

let engine, dashboard;
beforeAll(async () => {
  engine = sharedEngine();
  dashboard = await startDashboard();
});

const mountsOf = (container) =>
  waitFor(async () => {
    const { mounts } = await dashboard.json('/api/mounts');
    const own = mounts.filter((mount) => mount.container === container);
    return own.length > 0 && own;
  });

test('lists the lab’s mounts', async () => {
  expect(await mountsOf('shop-proxy-1')).toMatchObject([
    {
      type: 'bind',
      source: expect.stringMatching(/\/site$/),
      destination: '/srv',
      readOnly: true,
      propagation: 'rprivate',
    },
    { type: 'volume', kind: 'named', source: 'shop_uploads', destination: '/srv/uploads', readOnly: true },
  ]);
  expect((await mountsOf('shop-api-1'))[0]).toMatchObject({ kind: 'anonymous', destination: '/app/node_modules' });
  expect(await mountsOf('shop-cache-1')).toMatchObject([
    { type: 'tmpfs', destination: '/data', tmpfsBytes: 16 * 2 ** 20, afterRestart: 'lost' },
  ]);
});

test('names the container behind --volumes-from, and only an SELinux flag that was asked for', async () => {
  const [volume, folder] = [await createVolume(engine), tempDir()];
  const giver = await createContainer(engine, ['-v', `${volume}:/a`, '-v', `${folder}:/b:Z`]);
  const heir = await createContainer(engine, ['--volumes-from', `${giver}:ro`, '-v', '/c']);
  expect((await mountsOf(giver)).map(({ selinuxLabel }) => selinuxLabel)).toEqual([null, 'Z']);
  expect(await mountsOf(heir)).toMatchObject([
    { source: volume, volumesFrom: giver, readOnly: true },
    { source: folder, volumesFrom: giver, readOnly: true },
    { kind: 'anonymous', volumesFrom: null, readOnly: false },
  ]);
});

test('every snippet, pasted into a shell or a Compose file, makes the same mount again', async () => {
  const [volume, top] = [await createVolume(engine, { 'sub dir/f': '' }, { name: `1e${Date.now()}` }), tempDir()];
  const [odd, colon] = [`${top}/it's "a" $HOME, #1 \`x\` é\\n`, `${top}/a:b`];
  for (const folder of [odd, colon]) mkdirSync(folder);
  const isCurrent = engine.version === 'current';
  const original = await createContainer(engine, [
    ...[
      '-v',
      `${odd}:/odd $x,'y':ro`,
      '-v',
      `${top}:/labelled:z`,
      '-v',
      `${volume}:/named:ro,nocopy`,
      '-v',
      '/anonymous',
    ],
    ...['--mount', `type=bind,source=${colon},target=/colon,bind-propagation=private`],
    ...['--mount', 'type=tmpfs,target=/small,tmpfs-size=1m,tmpfs-mode=1770', '--tmpfs', '/runnable:exec,size=10%'],
    ...(isCurrent ? ['--mount', `type=volume,source=${volume},target=/part,volume-subpath=sub dir`] : []),
    ...(isCurrent ? ['--mount', `type=image,source=${IMAGE},target=/tools`] : []),
  ]);
  const mounts = await mountsOf(original);
  const essence = ({
    kind,
    source,
    subpath,
    destination,
    readOnly,
    propagation,
    selinuxLabel,
    tmpfsBytes,
    compose,
  }) => ({
    ...{ kind, subpath, destination, readOnly, propagation, selinuxLabel, tmpfsBytes },
    source: kind === 'anonymous' ? '' : source,
    options: compose.split('\n').slice(2),
  });
  const lacking = (form) => mounts.filter((mount) => mount[form] === null).map(({ destination }) => destination);
  expect(lacking('shortFlag')).toEqual(isCurrent ? ['/colon', '/part', '/tools'] : ['/colon']);
  expect(lacking('mountFlag')).toEqual(['/labelled', '/runnable']);

  for (const form of ['shortFlag', 'mountFlag']) {
    const given = mounts.filter((mount) => mount[form] !== null);
    const words = await output(['sh', '-c', `printf '%s\\n' ${given.map((mount) => mount[form]).join(' ')}`]);
    const copy = await createContainer(engine, words.trimEnd().split('\n'));
    expect((await mountsOf(copy)).map(essence)).toEqual(given.map(essence));
  }

  const project = uniqueName('pasted');
  const files = [
    `services: {${original}: {image: "${IMAGE}", network_mode: none}}`,
    ...mounts.map(({ compose }) => compose),
  ];
  const flags = files.flatMap((text, index) => {
    writeFileSync(`${top}/${index}.yaml`, text);
    return ['-f', `${top}/${index}.yaml`];
  });
  onCleanup(() => engine.compose('-p', project, 'down', '-v'));
  await engine.compose('-p', project, ...flags, 'create');
  expect((await mountsOf(`${project}-${original}-1`)).map(essence)).toEqual(mounts.map(essence));
});

test('what it says of `compose down -v` is what happens', async () => {
  const [project, folder, external] = [uniqueName('fate'), tempDir(), await createVolume(engine)];
  const idle = { image: IMAGE, network_mode: 'none' };
  const file = {
    services: {
      first: { ...idle, volumes: ['own:/own', 'held:/held', `${external}:/external`, '/anonymous'] },
      recreated: { ...idle, volumes: ['/anonymous'] },
    },
    volumes: { own: {}, held: {}, [external]: { external: true } },
  };
  writeFileSync(`${folder}/compose.yaml`, JSON.stringify(file));
  const compose = (...args) => engine.compose('-p', project, '-f', `${folder}/compose.yaml`, ...args);
  await compose('create');
  await compose('create', '--force-recreate', 'recreated');
  await mountsOf(await createContainer(engine, ['-v', `${project}_held:/held`]));
  const mounts = [...(await mountsOf(`${project}-first-1`)), ...(await mountsOf(`${project}-recreated-1`))];
  expect(mounts.map(({ afterComposeDown }) => afterComposeDown)).toEqual([
    'lost',
    'depends',
    'kept',
    'lost',
    'orphaned',
  ]);

  await compose('down', '-v');
  const left = (await engine.docker('volume', 'ls', '-q')).split('\n');
  expect(mounts.map(({ source }) => left.includes(source))).toEqual([false, true, true, false, true]);
});

test('exports the filtered table as CSV in which no cell is a formula, and as JSON', async () => {
  const container = await createContainer(engine, [
    '--label',
    'com.docker.compose.project==1+1',
    '--tmpfs',
    '/a,"b";=2',
  ]);
  await mountsOf(container);
  const csv = await dashboard.fetch(`/api/mounts?format=csv&q=${container}`);
  expect(csv.headers.get('content-disposition')).toContain('mounts.csv');
  expect(Papa.parse(await csv.text(), { header: true, skipEmptyLines: true }).data).toMatchObject([
    { container, project: "'=1+1", destination: `/a,"b";'=2`, readOnly: 'false' },
  ]);
  expect((await dashboard.json(`/api/mounts?format=json&q=${container}`)).mounts).toMatchObject([{ project: '=1+1' }]);
});
