import { expect, test } from 'vitest';
import { container, hostOf, network, on } from '@/e2e/fixtures/network-model';
import { narrow, relate } from './graph';
import type { Box } from './group-layout';
import { layOut } from './layout';

function crowdedHost(projects: number) {
  const networks = [
    network('proxy', 0),
    ...Array.from({ length: projects }, (_, index) => network(`net${index}`, index + 1)),
  ];
  const containers = Array.from({ length: 300 }, (_, index) => {
    const own = on(`net${index % projects}`, `10.1.0.${index}`);
    return container(`c${index}`, index < 60 ? [own, on('proxy', `10.0.0.${index}`)] : [own], {
      project: `p${index % projects}`,
    });
  });
  return hostOf(networks, containers);
}

const overlapping = (boxes: Box[]) =>
  boxes.filter((a) =>
    boxes.some(
      (b) => a !== b && a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height,
    ),
  );

test.for([1, 7, 60])('300 containers in %i projects neither overlap nor form a strip', (projects) => {
  const { groups, width, height } = layOut(relate(crowdedHost(projects), true));
  const nodes = groups.flatMap(({ content }) => content.nodes);
  expect(nodes.filter(({ node }) => node.kind === 'container')).toHaveLength(300);
  expect(overlapping(groups)).toEqual([]);
  expect(groups.flatMap(({ content }) => overlapping(content.nodes))).toEqual([]);
  expect(Math.max(width / height, height / width)).toBeLessThan(3);
});

test('a network that two projects use is drawn in both, and says so', () => {
  const copies = layOut(relate(crowdedHost(2), false)).groups.flatMap(({ content }) =>
    content.nodes.filter(({ node }) => node.name === 'proxy'),
  );
  expect(copies.map(({ node }) => node.detail)).toEqual(['also in p1', 'also in p0']);
});

test('a filter keeps what its matches are joined to, and a focus keeps the neighbours', () => {
  const graph = relate(crowdedHost(60), false);
  const names = (filter: object) =>
    narrow(graph, { text: '', project: '', focus: '', ...filter }).nodes.map(({ name }) => name);
  expect(names({ text: 'c299' })).toEqual(['c299', 'net59']);
  expect(names({ focus: 'container:c299' })).toEqual(['c59', 'c119', 'c179', 'c239', 'c299', 'net59']);
  expect(names({ project: 'p1' })).toEqual(['c1', 'c61', 'c121', 'c181', 'c241', 'proxy', 'net1']);
});
