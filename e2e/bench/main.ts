import { availableParallelism, cpus, totalmem } from 'node:os';
import { createVolume, privateEngine, startDashboard } from '../support';
import { cleanUp } from '../support/cleanup';
import { gzip, smallFiles } from './archives';
import { memory, idle } from './resources';
import { sizes, volumeList } from './host';
import { listing } from './listing';
import type { Row, Scenario } from './measure';
import { pageWeights } from './page-weights';
import { search } from './search';

const SCENARIOS: Record<string, Scenario> = {
  listing,
  gzip,
  smallFiles,
  search,
  volumeList,
  sizes,
  memory,
  idle,
  pageWeights,
};

const printRow = (cells: string[]) => console.log(`| ${cells.join(' | ')} |`);

function printResult({ work, ours, baseline, ratio, target, met }: Row): void {
  printRow([work, ours, baseline, ratio, target, met === undefined ? '' : met ? 'met' : '**missed**']);
}

async function main(names: string[]): Promise<void> {
  const unknown = names.find((name) => !(name in SCENARIOS));
  if (unknown) throw new Error(`There is no scenario "${unknown}". There are: ${Object.keys(SCENARIOS).join(', ')}.`);
  const engine = await privateEngine();
  const dashboard = await startDashboard({ engine });
  // The helper image is built once for an engine, so no scenario pays for it.
  await dashboard.json(`/api/volumes/${await createVolume(engine)}/files`);
  const docker = await engine.docker('version', '--format={{.Server.Version}}');
  const memorySize = `${(totalmem() / 2 ** 30).toFixed(0)} GiB`;
  console.log(
    `${availableParallelism()} cores of ${cpus()[0]?.model}, ${memorySize}, Docker ${docker}, Node ${process.version}\n`,
  );
  printRow(['work', 'Stowage', 'baseline', 'ratio', 'target', 'result']);
  printRow(Array<string>(6).fill('---'));
  for (const [name, scenario] of Object.entries(SCENARIOS)) {
    if (names.length === 0 || names.includes(name)) (await scenario({ engine, dashboard })).forEach(printResult);
  }
}

await main(process.argv.slice(2)).finally(cleanUp);
