import { gzipSync } from 'node:zlib';
import { NAVIGATION } from '../../components/shell/navigation';
import type { Scenario } from './measure';

const kilobytes = (bytes: number) => `${(bytes / 1000).toFixed(0)} kB`;

/** The scripts that each page's HTML loads. What a page imports later, such as the editor, is not among them. */
export const pageWeights: Scenario = async ({ dashboard }) => {
  const rows = [];
  for (const path of [...NAVIGATION.map(({ href }) => href), '/volumes/NAME', '/containers/NAME', '/networks/NAME']) {
    // A script marked noModule is for browsers too old to run the rest.
    const html = (await (await dashboard.fetch(path)).text()).replace(/<script[^>]*noModule[^>]*>/g, '');
    const addresses = new Set(html.match(/\/_next\/static\/[^"\\]+\.js/g));
    const scripts = await Promise.all(
      [...addresses].map(async (url) => Buffer.from(await (await dashboard.fetch(url)).arrayBuffer())),
    );
    const total = (sizeOf: (script: Buffer) => number) =>
      kilobytes(scripts.reduce((sum, script) => sum + sizeOf(script), 0));
    const ours = `${total((script) => script.length)} (${total((script) => gzipSync(script).length)} gzipped)`;
    rows.push({ work: `JavaScript of ${path}`, ours, baseline: '', ratio: '', target: '' });
  }
  return rows;
};
