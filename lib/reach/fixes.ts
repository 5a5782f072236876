import { NETWORK_LABEL, SWARM_SERVICE_LABEL } from '../host/labels';
import type { Container, HostSnapshot, Network } from '../host/model';
import { findNetwork } from '../host/relations';
import { block, composeString as yaml, shellWord } from '../mounts/quoting';
import type { Fix } from './model';
import { type Stack } from './stack';

export const docker = (...words: string[]): string => ['docker', ...words].map(shellWord).join(' ');

const serviceBlock = (container: Container, lines: string[]): string[] =>
  block(container.service ?? container.name, lines);
const composeService = (container: Container, lines: string[]): string =>
  block('services', serviceBlock(container, lines)).join('\n');

const isOwn = (container: Container, network: Network): boolean =>
  network.project !== null && network.project === container.project;

/** What the container's Compose file calls a network. */
const networkKey = (container: Container, network: Network): string =>
  (isOwn(container, network) && network.labels[NETWORK_LABEL]) || network.name.replace(/[^\w.-]+/g, '-');

/** Lists the present networks too: naming any network takes a service off `default`. */
function networksBlock(host: HostSnapshot, container: Container, key: string, aliases: string[]): string[] {
  const entry = (name: string, all: string[]): string[] => {
    const own = all.filter((alias) => alias !== container.service && alias !== container.name);
    return own.length > 0 ? block(name, [`aliases: [${own.map(yaml).join(', ')}]`]) : [`${yaml(name)}: {}`];
  };
  const kept = container.endpoints.flatMap((endpoint) => {
    const network = findNetwork(host, endpoint.network);
    const name = network?.hasDns && networkKey(container, network);
    return name && name !== key ? entry(name, endpoint.aliases) : [];
  });
  const note = container.endpoints.some(({ names }) => names.length === 0) ? ['# in place of network_mode'] : [];
  return [...note, ...block('networks', [...kept, ...entry(key, aliases)])];
}

const connectCommand = (network: string, container: Container, aliases: string[]): string =>
  docker('network', 'connect', ...aliases.flatMap((alias) => ['--alias', alias]), network, container.name);

function composeJoin(host: HostSnapshot, container: Container, network: Network, aliases: string[]): string {
  const key = networkKey(container, network);
  const named = key === network.name ? [] : [`name: ${yaml(network.name)}`];
  const external = isOwn(container, network) ? [] : block('networks', block(key, [...named, 'external: true']));
  return [composeService(container, networksBlock(host, container, key, aliases)), ...external].join('\n');
}

export function connectFix(host: HostSnapshot, container: Container, network: Network, aliases: string[] = []): Fix {
  const compose = composeJoin(host, container, network, aliases);
  const service = container.labels[SWARM_SERVICE_LABEL];
  if (service) {
    const command = docker('service', 'update', '--network-add', network.name, service);
    return { summary: `Add ${network.name} to the service ${service}.`, command };
  }
  if (container.networkMode.kind === 'host') {
    return { summary: `Recreate ${container.name} on ${network.name} in place of the host's network.`, compose };
  }
  if (network.scope === 'swarm' && !network.attachable) {
    return { summary: `Only services can join ${network.name}: recreate it with --attachable.` };
  }
  const summary = `Connect ${container.name} to ${network.name}.`;
  const command = connectCommand(network.name, container, aliases);
  if (container.endpoints.some((endpoint) => endpoint.network === 'none')) {
    return { summary, command: `${docker('network', 'disconnect', 'none', container.name)} && ${command}`, compose };
  }
  return { summary, command, compose, connect: { network: network.name, container: container.name, aliases } };
}

export function aliasFix(host: HostSnapshot, container: Container, network: Network, alias: string): Fix {
  const kept = container.endpoints.find((endpoint) => endpoint.network === network.name)?.aliases ?? [];
  const aliases = [...kept, alias];
  return {
    summary: `Give ${container.name} the alias ${alias} on ${network.name}.`,
    command: `${docker('network', 'disconnect', network.name, container.name)} && ${connectCommand(network.name, container, aliases)}`,
    compose: composeJoin(host, container, network, aliases),
  };
}

export function newNetworkFix(host: HostSnapshot, source: Container, target: Container, aliases: string[]): Fix {
  let name = 'shared';
  for (let count = 2; findNetwork(host, name); count++) name = `shared-${count}`;
  const services = [
    ...serviceBlock(source, networksBlock(host, source, name, [])),
    ...serviceBlock(target, networksBlock(host, target, name, aliases)),
  ];
  const join = (container: Container, names: string[]): string[] => [
    ...container.endpoints.flatMap(({ network }) =>
      network === 'none' ? docker('network', 'disconnect', 'none', container.name) : [],
    ),
    connectCommand(name, container, names),
  ];
  const joinable = source.networkMode.kind !== 'host';
  return {
    summary: `Put ${source.name} and ${target.name} on a new network.`,
    command: joinable
      ? [docker('network', 'create', name), ...join(source, []), ...join(target, aliases)].join(' &&\n')
      : undefined,
    compose: [...block('services', services), ...block('networks', [`${name}: {}`])].join('\n'),
  };
}

export function startFix({ name, state }: Container): Fix {
  if (state === 'paused') return { summary: `Unpause ${name}.`, command: docker('unpause', name) };
  if (state === 'restarting') return { summary: `Find out why ${name} keeps exiting.`, command: docker('logs', name) };
  return { summary: `Start ${name}.`, command: docker('start', name) };
}

export const hostGatewayFix = ({ owner }: Stack): Fix => ({
  summary: `Recreate ${owner.name} with a name for the host, and use host.docker.internal.`,
  command: `${docker('run', '--add-host', 'host.docker.internal:host-gateway', owner.image)}  # and its other options`,
  compose: composeService(owner, [`extra_hosts: [${yaml('host.docker.internal:host-gateway')}]`]),
});
