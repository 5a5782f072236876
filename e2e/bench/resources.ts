import { readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { engineProxy } from '../fixtures/engine-proxy';
import { createVolume, inVolume, privateEngine, startDashboard, uniqueName, type Engine } from '../support';
import { askStowage, byteCount, jsonOf } from './clients';
import { check, megabytes, within, type Row, type Scenario } from './measure';

const CLIENT_BYTES_PER_S = 60e6;
const MEMORY_LIMIT = 300e6;
// Longer than any helper lingers.
const SETTLE_MS = 35_000;
const IDLE_MS = 30_000;
const MS_PER_TICK = 10;

const peakMemory = (pid: number) =>
  1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]);

function cpuMs(pid: number): number {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1]?.split(' ') ?? [];
  return (Number(fields[11]) + Number(fields[12])) * MS_PER_TICK;
}

async function* slowly(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const started = performance.now();
  let bytes = 0;
  for await (const chunk of chunks) {
    const ahead = ((bytes += chunk.length) / CLIENT_BYTES_PER_S) * 1000 - (performance.now() - started);
    if (ahead > 20) await delay(ahead);
    yield chunk;
  }
}

/** One client downloads a volume and uploads it as it arrives, so one process exports and restores at once. */
async function peakOfRoundTrip(engine: Engine, bytes: number): Promise<number> {
  const [source, copy] = [await createVolume(engine), uniqueName()];
  await inVolume(
    engine,
    source,
    `head -c 100000000 /dev/urandom > 1; for n in $(seq 2 ${bytes / 100e6}); do cp 1 $n; done; sync`,
  );
  const dashboard = await startDashboard({ engine });
  const archive = await askStowage(dashboard, `/api/volumes/${source}/export?format=tar.gz`);
  await byteCount(askStowage(dashboard, `/api/volumes/${copy}/restore`, 'POST', slowly(archive)));
  const peak = peakMemory(dashboard.pid);
  check(
    (await jsonOf<{ bytes: number }>(askStowage(dashboard, `/api/volumes/${copy}/usage`))).bytes === bytes,
    'a whole copy',
  );
  await dashboard.stop();
  await engine.docker('volume', 'rm', source, copy);
  return peak;
}

export const memory: Scenario = async ({ engine }) => {
  const [small, large] = [await peakOfRoundTrip(engine, 500e6), await peakOfRoundTrip(engine, 5000e6)];
  return [
    within('peak memory, export and restore of 5 GB against 500 MB', [large, small], 1.2, megabytes),
    {
      work: 'that peak',
      ours: megabytes(large),
      baseline: '',
      ratio: '',
      target: 'under 300 MB',
      met: large < MEMORY_LIMIT,
    },
  ];
};

export const idle: Scenario = async () => {
  const engine = await privateEngine({ lab: true });
  const proxy = await engineProxy(engine);
  const dashboard = await startDashboard({ engine, env: proxy.env });
  (await askStowage(dashboard, '/api/events')).on('error', () => undefined).resume();
  for (const path of ['/api/volumes', '/api/findings', '/api/volumes/shop_uploads/files']) await dashboard.json(path);
  await delay(SETTLE_MS);
  const before = { cpu: cpuMs(dashboard.pid), requests: proxy.requests.length };
  await delay(IDLE_MS);
  const count = (work: string, value: number, unit: string, most: number): Row => {
    return {
      work,
      ours: `${value}${unit}`,
      baseline: '',
      ratio: '',
      target: `at most ${most}${unit}`,
      met: value <= most,
    };
  };
  const rows = [
    count('idle for 30 s with a page listening: CPU', cpuMs(dashboard.pid) - before.cpu, ' ms', 3 * MS_PER_TICK),
    count('requests to the engine', proxy.requests.length - before.requests, '', 0),
    count('helpers', (await engine.helpers()).length, '', 0),
  ];
  await dashboard.stop();
  await engine.destroy();
  return rows;
};
