import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { createVolume, IMAGE, inVolume, privateEngine, runCli, startDashboard, tempDir, waitFor } from '../../support';

const SECRET = 'hunter2/w@rd';
const PG = '/var/lib/postgresql/data';
let engine, dashboard, files;

/** Starts a container that runs `script` and then serves `port`, and waits until it does. */
async function run(name, flags, { script = 'true', port = 80 } = {}) {
  const command = `${script}; httpd -p ${port}; echo ready; exec sleep 30d`;
  await engine.docker(
    'run',
    '-d',
    '--name',
    name,
    ...flags.split(' ').filter(Boolean),
    'with-users',
    'sh',
    '-c',
    command,
  );
  await waitFor(() => engine.docker('logs', name));
}

const compose = (project, role) => ({
  name: `${project}_${role}`,
  labels: { 'com.docker.compose.project': project, 'com.docker.compose.volume': role },
});

// The disk under the engine is the machine's own, and may really be full.
const isOfOwnDisk = ({ rule, subjects }) => rule === 'low-space' && !subjects.includes('cramped');
const check = async (query = '') => {
  const report = await dashboard.json(`/api/findings?fresh=1&wait=170${query}`);
  return { ...report, findings: report.findings.filter((each) => !isOfOwnDisk(each)) };
};

beforeAll(async () => {
  engine = await privateEngine();
  dashboard = await startDashboard({ engine });
  files = tempDir();
  const addUser = 'echo app:x:100:101::/: >/etc/passwd; echo media:x:44:app >/etc/group';
  await engine.docker('run', '--name', 'base', '--network', 'none', IMAGE, 'sh', '-c', addUser);
  await engine.docker('commit', 'base', 'with-users');
});

describe('a sound stack', () => {
  beforeAll(async () => {
    await engine.docker('network', 'create', '--subnet', '10.99.0.0/24', 'net');
    await createVolume(engine, { PG_VERSION: '16' }, compose('good', 'pgdata'));
    for (const name of ['owned', 'by-group', 'by-acl', 'by-subfolder'])
      await createVolume(engine, { file: 'x' }, { name });
    const acl = "struct.pack('<I' + 'HHi' * 5, 2, 1,7,-1, 2,7,100, 4,5,-1, 16,7,-1, 32,5,-1)";
    await inVolume(
      engine,
      'owned',
      `chown 100 .; cd ../..; chgrp 44 by-group/_data; chmod 775 by-group/_data; mkdir -m 777 by-subfolder/_data/sub
      python3 -c "import os, struct; os.setxattr('by-acl/_data', 'system.posix_acl_access', ${acl})"`,
    );
    writeFileSync(join(files, 'app.conf'), 'x');
    mkdirSync(join(files, 'conf.d'));
    const volumes = '-v owned:/a -v by-group:/b -v by-acl:/c -v by-subfolder:/d';
    const binds = `-v ${files}/app.conf:/app.conf:ro -v ${files}/conf.d:/conf.d:ro`;
    const variables = `-e DATABASE_URL=postgres://app:${SECRET}@db:5432/app -e DB_HOST=10.99.0.200 -e SELF_HOST=localhost -e SELF_PORT=3000 -e SMTP_HOST=mail.example.com -e APP_URL=http://localhost:9 -e GATEWAY_HOST=10.99.0.1`;
    await Promise.all([
      engine.docker('create', '--name', 'waiting', '--network', 'net', '-e', 'A_HOST=db', '-e', 'B_HOST=later', IMAGE),
      engine.docker('create', '--name', 'later', '--network', 'net', IMAGE),
      run('db', `--network net --ip 10.99.0.200 -p 127.0.0.1:15432:5432 -v good_pgdata:${PG}`, { port: 5432 }),
      run('web-1', `--network net --network-alias web --user app ${volumes} ${binds} ${variables}`, {
        port: 3000,
      }),
      run('web-2', '--network net --network-alias web -p 8080:80 -v good_pgdata:/source -v /app/node_modules', {
        script: 'echo x >/tmp/PG_VERSION',
      }),
    ]);
  });

  test('gets no finding, and nothing is unknown', async () => {
    expect(await check()).toMatchObject({ findings: [], unknown: [], complete: true });
    const { status, stdout } = await runCli(['doctor', '--json'], { engine });
    const { findings } = JSON.parse(stdout);
    expect(findings.filter((each) => !isOfOwnDisk(each))).toEqual([]);
    expect(status).toBe(findings.length === 0 ? 0 : 3);
  });

  test('is not called sound when no helper can run', async () => {
    const { status, stdout } = await runCli(['doctor', '--helper-image', IMAGE], { engine });
    expect(stdout).toContain('NOT CHECKED  the contents of volumes');
    expect(stdout).toContain('Not everything was checked.');
    expect(status).toBe(1);
  });
});

describe('mistakes', () => {
  let report;

  beforeAll(async () => {
    mkdirSync(join(files, 'vanishing'));
    mkdirSync(join(files, 'small'));
    await engine.sh(
      'mount -t tmpfs -o size=1m,nr_inodes=20 small "$1"; cd "$1"; head -c 1000000 /dev/zero >a; touch $(seq 18)',
      [join(files, 'small')],
    );
    await createVolume(engine, { PG_VERSION: '16', base: 'x'.repeat(1000) }, compose('old', 'pgdata'));
    await engine.docker('volume', 'create', '-o', 'type=tmpfs', '-o', 'device=tmpfs', 'with-options');
    await engine.docker('network', 'create', '--subnet', '10.98.0.0/30', 'tiny');
    for (const name of ['gone', 'remade']) await engine.docker('network', 'create', name);
    const web = await engine.docker('inspect', '-f', '{{.NetworkSettings.Networks.net.IPAddress}}', 'web-2');
    const variables = `-e A_URL=http://u:${SECRET}@web-2:8080 -e B_HOST=${web} -e C_URL=postgres://u:${SECRET}@web-1:5433 -e D_URL=redis://:${SECRET}@127.0.0.1:7000`;
    await Promise.all([
      run('twin', `--network tiny -v good_pgdata:${PG} -p 25432:5432`),
      run('client', `--network net --network-alias db ${variables}`),
      run('hoarder', '--network host -v /store', {
        script: 'echo 1 >/store/WiredTiger; mkdir /uploads; truncate -s 150M /uploads/big',
        port: 8099,
      }),
      run(
        'cramped',
        `--network none -v ${files}/small:/small -v ${files}/nginx.conf:/nginx.conf -v ${engine.socketPath}:/engine.sock:ro`,
      ),
      run('named', '--network none --user app:101 -v by-group:/b'),
      run('bereft', `--network none --user app -v by-group:/b -v ${files}/vanishing:/v`),
      engine.docker('create', '--name', 'astray', '-e', 'DB_HOST=db', IMAGE),
      ...['gone', 'remade'].map((name) =>
        engine.docker('run', '--name', `on-${name}`, '--network', name, IMAGE, 'true'),
      ),
    ]);
    rmSync(join(files, 'vanishing'), { recursive: true });
    await engine.docker('network', 'rm', 'gone', 'remade');
    await engine.docker('network', 'create', 'remade');
    await engine.docker('swarm', 'init', '--advertise-addr', '127.0.0.1', '--listen-addr', '127.0.0.1');
    await engine.docker('network', 'create', '--driver', 'overlay', '--subnet', '10.99.0.0/25', 'over');
    const service = (name, ...flags) =>
      engine.docker(
        'service',
        'create',
        '-d',
        '--no-resolve-image',
        '--replicas=0',
        '--name',
        name,
        '--mount',
        `src=${name},dst=/data`,
        ...flags,
        IMAGE,
      );
    await Promise.all([service('roaming'), service('pinned', '--constraint', 'node.hostname==a')]);
    report = await check();
    return () => engine.sh('umount -l "$1"', [join(files, 'small')]);
  });

  const expected = [
    ['critical shared-database-volume db,good_pgdata,twin', `PostgreSQL data to the volume good_pgdata at \`${PG}\``],
    ['critical low-space cramped', '0 of 20 inodes free'],
    ['critical docker-socket cramped', '`:ro` does not change that'],
    ['critical database-port twin', 'port 5432 on all interfaces, as 25432'],
    ['warning data-without-volume hoarder', '157 MB on no volume, most of all in `/uploads`'],
    ['warning data-on-anonymous-volume hoarder,ANONYMOUS', 'MongoDB data in `/store`'],
    ['warning unwritable-mount named,by-group', 'uid 100 and cannot write to `/b`'],
    ['warning missing-bind-source bereft', '/vanishing` at `/v`'],
    ['warning folder-for-file cramped', '`/nginx.conf`'],
    ['warning low-space cramped', 'of 1.0 MB free'],
    ['warning fresh-volume good_pgdata,old_pgdata,db,twin,web-2', 'the same role (`pgdata`)'],
    ['warning node-local-volume roaming', '`/data` on the volume roaming'],
    ['warning host-network hoarder', "host's network"],
    ['warning unreachable-host astray,client', '`DB_HOST` names `db`, which does not resolve'],
    ['warning localhost-address client', '`D_URL` names `127.0.0.1:7000`'],
    ['warning hard-coded-address client,web-2', '`B_HOST` names `10.99.0.'],
    ['warning host-port client,web-2', "`web-2:8080`, but 8080 is the host's port"],
    ['warning port-not-served client,web-1', 'listens on 3000, not on 5433'],
    ['warning port-not-served web-1,client', 'listens on 80, not on 5432'],
    ['warning shared-alias client,db,net', '`db`'],
    ['warning missing-network on-gone', 'no longer exists'],
    ['warning missing-network on-remade', 'removed and made again'],
    ['warning overlapping-subnets net,over', '`10.99.0.0/25`'],
    ['warning subnet-nearly-full tiny', '1 of the 1 addresses'],
    ['info orphaned-volume old_pgdata', 'holds PostgreSQL data'],
    ['info orphaned-volume with-options', 'No container'],
  ];

  test('each is found, with its evidence, and no secret', () => {
    const found = report.findings.map(({ severity, rule, subjects, message }) => [
      `${severity} ${rule} ${subjects}`.replace(/[0-9a-f]{64}/, 'ANONYMOUS'),
      message,
    ]);
    expect(found).toEqual(expected.map(([finding, evidence]) => [finding, expect.stringContaining(evidence)]));
    expect(JSON.stringify(report)).not.toContain('hunter2');
  });

  test('the engine agrees about the containers that cannot start or write', async () => {
    for (const name of ['on-gone', 'on-remade'])
      expect((await engine.tryDocker(['start', name])).stderr).toMatch(/network.*not found/);
    expect((await engine.tryDocker(['exec', 'named', 'touch', '/b/x'])).status).not.toBe(0);
    await engine.docker('exec', 'web-1', 'touch', '/a/x', '/b/x', '/c/x', '/d/sub/x');
  });

  test('looking creates no path, and mounts a volume with options only when asked', async () => {
    expect(existsSync(join(files, 'vanishing'))).toBe(false);
    expect(report.unknown.map(({ state, about }) => `${state} ${about.map(({ name }) => name)}`).sort()).toEqual([
      'failed bereft',
      'skipped with-options',
    ]);
    const mounts = () =>
      engine.docker(
        'events',
        '--since=1',
        `--until=${Date.now() / 1000}`,
        '-f',
        'event=mount',
        '-f',
        'volume=with-options',
        '-f',
        'volume=old_pgdata',
      );
    expect(await mounts()).toBe('');
    const { findings } = await dashboard.json('/api/findings?thorough=1');
    expect(findings.find(({ subjects }) => subjects[0] === 'with-options').message).toContain('It is empty.');
    expect(await mounts()).toContain('with-options');
  });
});
