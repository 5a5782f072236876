import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  createVolume,
  inVolume,
  privateEngine,
  runCli,
  spawnCli,
  startDashboard,
  tempDir,
  uniqueName,
  waitFor,
} from '../../support';
import type { Engine } from '../../support/engine/engine';
import { exists, madeBy, remember, runOn, stateOf } from './support';
import { tripwire } from './tripwire';

let engine: Engine;
beforeAll(async () => void (engine = await privateEngine()));

const call = (operation: string) => new RegExp(`\\{"name":"${operation}"`);

async function contents(word: string, files: number) {
  const volume = await createVolume(engine, { 'both/file': word, [`only-${word}`]: word });
  await inVolume(
    engine,
    volume,
    `chown ${word === 'old' ? '1:2' : '3:4'} .; seq -f ${word}%g ${files} | xargs -r touch`,
  );
  return volume;
}

async function scene(files = 0) {
  const [volume, source] = await Promise.all([contents('old', files), contents('new', files)]);
  const [user, fromOld, fromNew, archive] = await Promise.all([
    runOn(engine, volume),
    remember(engine, volume),
    remember(engine, source),
    madeBy(engine, 'tar -c --format=posix -f "$OUT" -C "$1" .', [await engine.volumePath(source)]),
  ]);
  const home = tempDir();
  const file = join(tempDir(), 'new.tar');
  writeFileSync(file, archive);
  const id = await engine.docker('inspect', '--format={{.Id}}', user);
  async function replaceUntil(step: RegExp | string) {
    const wire = await tripwire(engine, typeof step === 'string' ? new RegExp(`${id}/${step}`) : step);
    const cli = spawnCli(['restore', file, volume, '--replace', '--stop'], { engine, home, env: wire.env });
    const ended = cli.done.then(({ stderr }) => Promise.reject(new Error(`The step was never reached:\n${stderr}`)));
    return { cli, pass: await Promise.race([wire.tripped, ended]) };
  }
  async function expectWhole(outcome: string) {
    expect(await (outcome === 'old' ? fromOld : fromNew)(volume)).toEqual([]);
    expect(await stateOf(engine, user)).toBe('running');
    expect(readdirSync(join(home, 'journal')).filter((name) => name.endsWith('.json'))).toEqual([]);
    // The safety copy stays only if it holds something that was replaced.
    expect(readdirSync(join(home, 'trash'))).toHaveLength(outcome === 'old' ? 0 : 1);
  }
  async function expectRecovery(outcome: string) {
    expect((await runCli(['activity'], { engine, home })).stderr).toMatch(/" was interrupted\./);
    await expectWhole(outcome);
  }
  return { volume, home, archive, replaceUntil, expectWhole, expectRecovery };
}

// Each is caught just before its request reaches the engine.
const STEPS: [string, string, RegExp | string][] = [
  ['stopping the container', 'old', 'stop'],
  ['the safety copy', 'old', call('packTar')],
  ['unpacking', 'old', call('stageArchive')],
  ['the swap', 'old', call('swapStaging')],
  ['noting the outcome', 'new', call('settleStaging')],
  ['removing the old contents', 'new', call('discardStaging')],
  ['starting the container', 'new', 'start'],
];

describe('the process is killed', () => {
  test.each(STEPS)('at %s, which leaves the %s contents', async (_name, outcome, step) => {
    const { replaceUntil, expectRecovery } = await scene();
    const { cli } = await replaceUntil(step);
    cli.child.kill('SIGKILL');
    await cli.done;
    await expectRecovery(outcome);
  });
});

/** Freezes the helper, within the swap, at a moment when `test` holds. It lets it run for only an instant between looks. */
const FREEZE = `
import glob, os, signal, sys, time
pid, phase = int(sys.argv[2]), sys.argv[3]
[staging] = glob.glob(sys.argv[1] + "/.stowage-*")
os.kill(pid, signal.SIGSTOP)
open(sys.argv[4], "w").close()
while not os.path.exists(staging + "/committed") if phase == "new" else not os.listdir(staging + "/old"):
    os.kill(pid, signal.SIGCONT); time.sleep(0.001); os.kill(pid, signal.SIGSTOP)
    while open(f"/proc/{pid}/stat").read().split()[2] != "T": time.sleep(0.001)
os.kill(pid, signal.SIGKILL)
print("new" if os.path.exists(staging + "/committed") else "old", len(os.listdir(staging + "/new")))`;

test.each(['old', 'new'])(
  'the process and its helper are killed between the renames of the %s contents',
  async (phase) => {
    // On a busy machine the helper can slip through to the swap's end.
    for (let caught = false; !caught;) {
      const { volume, replaceUntil, expectRecovery } = await scene(600);
      const { cli, pass } = await replaceUntil(call('swapStaging'));
      const helper = await engine.docker(
        'ps',
        '-q',
        '--filter=label=stowage.helper=write',
        `--filter=volume=${volume}`,
      );
      const signals = tempDir();
      const frozen = engine.sh(
        'python3 - "$@"',
        [await engine.volumePath(volume), await stateOf(engine, helper, 'Pid'), phase, join(signals, 'ready')],
        { input: FREEZE },
      );
      await waitFor(() => readdirSync(signals).length > 0);
      cli.child.kill('SIGSTOP');
      pass();
      const [outcome = '', unmoved] = (await frozen).split(' ');
      cli.child.kill('SIGKILL');
      await cli.done;
      caught = outcome === phase && Number(unmoved) > 0;
      await expectRecovery(outcome);
    }
  },
);

test('the engine is killed under a replace at each step, and under a dashboard that recovers by itself', async () => {
  const scenes = await Promise.all(STEPS.map(() => scene()));
  const held = await Promise.all(STEPS.map(([, , step], at) => scenes[at]!.replaceUntil(step)));

  const watched = await scene();
  const wire = await tripwire(engine, call('settleStaging'));
  const dashboard = await startDashboard({ engine, home: watched.home, env: wire.env });
  const upload = dashboard.fetch(`/api/volumes/${watched.volume}/restore?mode=replace&stop=true`, {
    method: 'POST',
    body: new Uint8Array(watched.archive),
  });
  const passes = [await wire.tripped, ...held.map(({ pass }) => pass)];

  await engine.kill();
  for (const pass of passes) pass();
  expect((await (await upload).json()).error.code).toBe('unfinished');
  for (const { cli } of held)
    expect(await cli.done).toMatchObject({ status: 1, stderr: expect.stringContaining('cut off') });
  await engine.start();

  await Promise.all(STEPS.map(([, outcome], at) => scenes[at]!.expectRecovery(outcome)));
  await waitFor(() => dashboard.output().includes('has its new contents'));
  await watched.expectWhole('new');
}, 480_000);

test('a rename keeps an original that is written to after the copy was verified', async () => {
  const [from, to] = [await contents('old', 0), uniqueName()];
  const wire = await tripwire(engine, call('swapStaging'));
  const cli = spawnCli(['rename', from, to], { engine, env: wire.env });
  const pass = await wire.tripped;
  await inVolume(engine, from, 'echo later > since');
  pass();
  expect(await cli.done).toMatchObject({ status: 1, stderr: expect.stringContaining(`${from} has changed since`) });
  expect(await inVolume(engine, from, 'cat since')).toBe('later');
});

describe('a killed rename', () => {
  async function renameUntil(step: (from: string) => RegExp) {
    const [from, to, home] = [await contents('old', 0), uniqueName(), tempDir()];
    const differences = await remember(engine, from);
    const wire = await tripwire(engine, step(from));
    const cli = spawnCli(['rename', from, to], { engine, home, env: wire.env });
    await wire.tripped;
    cli.child.kill('SIGKILL');
    await cli.done;
    return { from, to, differences, restart: async () => (await runCli(['activity'], { engine, home })).stderr };
  }
  const atRemoval = (from: string) => new RegExp(`DELETE \\S+/volumes/${from}`);

  test('is undone before its copy is verified', async () => {
    const { from, to, differences, restart } = await renameUntil(() => call('listFingerprints'));
    expect(await restart()).toContain('It has been undone');
    expect([await differences(from), await exists(engine, to)]).toEqual([[], false]);
  });

  test('is finished after that', async () => {
    const { from, to, differences, restart } = await renameUntil(atRemoval);
    expect(await restart()).toContain(`${from} is now ${to}`);
    expect([await differences(to), await exists(engine, from)]).toEqual([[], false]);
  });

  test('keeps an original that was written to since', async () => {
    const { from, restart } = await renameUntil(atRemoval);
    await inVolume(engine, from, 'echo later > since');
    expect(await restart()).toContain('were kept');
    expect(await inVolume(engine, from, 'cat since')).toBe('later');
  });
});
