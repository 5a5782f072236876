import pLimit from 'p-limit';
import { readJsonLines } from '../../lib/api/json-lines';
import type { HostEvent } from '../../lib/host/live';
import { createVolume, IMAGE, privateEngine, startDashboard, type Dashboard, type Engine } from '../support';
import { askEngine, askStowage, byteCount, dockerBytes, jsonOf } from './clients';
import { volumeOfFiles } from './data';
import { check, faster, median, sideBySide, timed, within, type Scenario } from './measure';

async function crowdedHost(
  containers: number,
): Promise<{ engine: Engine; list: () => Promise<void>; stop: () => Promise<unknown> }> {
  const engine = await privateEngine();
  await pLimit(4).map(Array(containers).keys(), (index) => {
    const Binds = [`data-${index}:/data`, `cache-${index}:/cache`];
    return byteCount(askEngine(engine, '/containers/create', { Image: IMAGE, HostConfig: { Binds } }));
  });
  const dashboard = await startDashboard({ engine });
  type Listed = { volumes: { size: number | null; usedBy: unknown[] }[] };
  const volumes = async () => (await jsonOf<Listed>(askStowage(dashboard, '/api/volumes'))).volumes;
  // The first sizes are measured in the background, which would slow the baseline too.
  while ((await volumes()).some(({ size }) => size === null)) await new Promise((resolve) => setTimeout(resolve, 200));
  const list = async () =>
    check((await volumes()).filter(({ usedBy }) => usedBy.length === 1).length === containers * 2, 'all volumes');
  return { engine, list, stop: () => dashboard.stop().then(() => engine.destroy()) };
}

export const volumeList: Scenario = async () => {
  const [usual, crowded] = [await crowdedHost(50), await crowdedHost(500)];
  const cli = async () =>
    (await dockerBytes(crowded.engine, 'ps', '-a')) + (await dockerBytes(crowded.engine, 'volume', 'ls'));
  const rows = [
    faster('list 1,000 volumes with their 500 containers', await sideBySide(11, crowded.list, cli), 5),
    within('list of 1,000 volumes against 100', await sideBySide(11, crowded.list, usual.list), 10),
  ];
  await Promise.all([usual.stop(), crowded.stop()]);
  return rows;
};

/** What the page does when it opens: it listens for events, and asks for sizes. */
async function timeSizes(
  dashboard: Dashboard,
  volumes: number,
  ignored: string,
): Promise<{ first: number; all: number }> {
  const started = performance.now();
  const events = await askStowage(dashboard, '/api/events');
  await byteCount(askStowage(dashboard, '/api/sizes', 'POST', ['{}']));
  const arrivals = [];
  for await (const event of readJsonLines<HostEvent>(events)) {
    if (event.type !== 'sizes') continue;
    for (const [name, size] of Object.entries(event.sizes)) {
      if (name === ignored) continue;
      check(size?.files === 20_000, 'every file to be counted');
      arrivals.push(performance.now() - started);
    }
    if (arrivals.length === volumes) break;
  }
  return { first: arrivals[0] ?? NaN, all: arrivals.at(-1) ?? NaN };
}

export const sizes: Scenario = async () => {
  const engine = await privateEngine();
  for (let count = 0; count < 20; count++) await volumeOfFiles(engine, 20_000, { perFolder: 100 });
  const empty = await createVolume(engine);
  const runs = [];
  // Each has a new dashboard, which knows no size yet.
  const timeNewDashboard = async (hasHelper: boolean) => {
    const dashboard = await startDashboard({ engine });
    await dashboard.json(hasHelper ? `/api/volumes/${empty}/files` : '/api/session');
    return timeSizes(dashboard, 20, empty).finally(() => dashboard.stop());
  };
  // The first builds the helper image.
  await timeNewDashboard(false);
  for (let run = 0; run < 5; run++) {
    const [running, cold] = [await timeNewDashboard(true), await timeNewDashboard(false)];
    runs.push({ running, cold, df: await timed(() => dockerBytes(engine, 'system', 'df', '-v')) });
  }
  await engine.destroy();
  const df = median(runs.map((run) => run.df));
  const rows = (what: string, times: { first: number; all: number }[]) => [
    faster(`first size of 20 volumes of 20,000 files, ${what}`, [median(times.map(({ first }) => first)), df], 5),
    within(`all 20 sizes, ${what}`, [median(times.map(({ all }) => all)), df], 1.5),
  ];
  return [
    ...rows(
      'helper running',
      runs.map(({ running }) => running),
    ),
    ...rows(
      'no helper yet',
      runs.map(({ cold }) => cold),
    ),
  ];
};
