import { formatList } from '../format';
import type { Container, HostSnapshot, Service } from '../host/model';
import { findNetwork, isOnline } from '../host/relations';
import { connectFix, docker, hostGatewayFix, startFix } from './fixes';
import { containersCalled, serviceCalled } from './holders';
import { joinFix } from './join';
import type { Cause, Known } from './model';
import { fitsDns, readingsOf } from './dns-name';
import { attachmentTo, hasWayOut, isDockerBefore, stackOf, type Stack } from './stack';

export interface MissingName extends Cause {
  resolves: Known;
  targets: Container[];
}

export const networkList = ({ attachments }: Stack): string =>
  formatList(attachments.map(({ network }) => network.name)) || 'no network';

/** For a source that has nothing but loopback. */
export function cutOff(host: HostSnapshot, source: Stack, target?: Container, name?: string): Cause {
  const { container, owner, mode } = source;
  if (mode === 'lost') {
    const whose =
      owner === container ? 'a container that is gone' : `${owner.name}, which has stopped or restarted since`;
    const fix = {
      summary: `Restart ${container.name} while ${owner.name} runs.`,
      command: docker('restart', container.name),
    };
    const why = `${container.name} joined the network namespace of ${whose}`;
    return { code: 'namespace_lost', why, fix: owner === container ? { summary: `Recreate ${container.name}.` } : fix };
  }
  const why = `${owner.name} has no network${owner.networkMode.kind === 'none' ? ' (network mode none)' : ''}`;
  const joinable = target && target !== owner && stackOf(host, target).mode === 'networks';
  return {
    code: 'no_network',
    why,
    fix: joinable ? joinFix(host, source, stackOf(host, target).owner, name) : undefined,
  };
}

function whyNotContainer(host: HostSnapshot, source: Stack, target: Container, name: string): Cause {
  const theirs = stackOf(host, target);
  if (target.networkMode.kind === 'container') {
    const use = theirs.owner === source.owner ? 'localhost' : (theirs.owner.service ?? theirs.owner.name);
    const why = `${target.name} lives in the network namespace of ${theirs.owner.name} and has no name of its own`;
    return { code: 'shared_namespace', why, fix: { summary: `Use ${use} in place of ${name}.` } };
  }
  if (theirs.mode === 'host') {
    const fix = source.mode === 'host' ? { summary: `Use localhost in place of ${name}.` } : hostGatewayFix(source);
    return {
      code: 'target_on_host',
      why: `${target.name} uses the host's network, where containers have no names`,
      fix,
    };
  }
  const { base = name, suffix = '' } =
    readingsOf(name).find(
      (each) =>
        each.suffix && host.networks.some((network) => network.name.toLowerCase() === each.suffix.toLowerCase()),
    ) ?? {};
  const fix = joinFix(host, source, target, base);
  if (source.mode === 'host') {
    const port = target.ports.find(({ hostPort }) => hostPort !== null)?.hostPort;
    const why = `${source.owner.name} uses the host's network, where container names do not resolve`;
    return { code: 'source_on_host', why, fix: port ? { summary: `Use its published port: localhost:${port}.` } : fix };
  }
  if (theirs.mode === 'none') return { code: 'target_no_network', why: `${target.name} has no network`, fix };
  const shared = theirs.attachments.filter(({ network }) => attachmentTo(source, network.name));
  if (shared.length === 0) {
    const where = `${source.owner.name} is on ${networkList(source)}; ${target.name} is on ${networkList(theirs)}`;
    return { code: 'no_shared_network', why: `they share no network (${where})`, fix };
  }
  if (!isOnline(target)) {
    const why = `${target.name} is not running (${target.state}), and only running containers have names`;
    return { code: 'target_stopped', why, fix: startFix(target) };
  }
  if (shared.every(({ network }) => !network.hasDns)) {
    const address = shared[0]?.endpoint.ipv4;
    const why = `they share only the default bridge, which has no DNS, so ${target.name} has only its address${address ? `, ${address}` : ''}`;
    return { code: 'default_bridge', why, fix };
  }
  if (suffix && !shared.some(({ network }) => network.name === suffix)) {
    const why = `${suffix} is not the exact name of a network that they share`;
    return { code: 'wrong_suffix', why, fix: { summary: `Use ${target.name} in place of ${name}.` } };
  }
  const link = shared
    .flatMap(({ endpoint }) => attachmentTo(source, endpoint.network)?.endpoint.links ?? [])
    .find(({ alias }) => alias === base);
  if (link) {
    const why = `a link makes ${base} stand for ${link.container}, which is not running on that network`;
    return {
      code: 'broken_link',
      why,
      fix: { summary: `Use ${target.name}, or recreate ${source.owner.name} without the link.` },
    };
  }
  const where = formatList(shared.map(({ network }) => network.name));
  return {
    code: 'alias_elsewhere',
    why: `${target.name} does not have the name ${base} on ${where}, which they share`,
    fix,
  };
}

function whyNotService(host: HostSnapshot, source: Stack, service: Service): Cause {
  const networks = service.networks
    .flatMap(({ network }) => findNetwork(host, network) ?? [])
    .filter(({ builtIn }) => !builtIn);
  if (!networks.some(({ name }) => attachmentTo(source, name))) {
    const why = `they share no network (the service ${service.name} is on ${formatList(networks.map(({ name }) => name)) || 'none'})`;
    return { code: 'no_shared_network', why, fix: networks[0] && connectFix(host, source.owner, networks[0]) };
  }
  if (service.tasks.some(({ state }) => state === 'running')) {
    const why = `the service ${service.name} has that alias only on another network`;
    return { code: 'alias_elsewhere', why, fix: { summary: `Use ${service.name}.` } };
  }
  const fix = { summary: `Find out why no task runs.`, command: docker('service', 'ps', '--no-trunc', service.name) };
  return { code: 'no_tasks', why: `the service ${service.name} has no running task`, fix };
}

function whyNotAnything(host: HostSnapshot, source: Stack, name: string): Cause & { resolves: Known } {
  if (/^(host|gateway)\.(docker|containers)\.internal\.?$/i.test(name)) {
    const provided = host.engine.product === 'Podman' || /Desktop|OrbStack/.test(host.engine.operatingSystem);
    return provided
      ? {
          resolves: true,
          code: 'host',
          why: `this engine gives that name to your computer, whose ports Stowage cannot see`,
        }
      : {
          resolves: false,
          code: 'no_host_name',
          why: `Docker Engine on Linux does not define ${name}`,
          fix: hostGatewayFix(source),
        };
  }
  if (
    source.attachments.some(
      ({ network }) => network.driver === 'overlay' && (network.attachable || host.services.length === 0),
    ) &&
    !name.includes('.')
  ) {
    return {
      resolves: null,
      code: 'other_node',
      why: `nothing here is called ${name}, but a container on another Swarm node may be`,
    };
  }
  if (!name.includes('.') && source.mode !== 'host' && source.owner.dnsSearch.length === 0) {
    return { resolves: false, code: 'no_such_name', why: `no container on this host is called ${name}` };
  }
  if (hasWayOut(source)) {
    return {
      resolves: null,
      code: 'outside_name',
      why: `${name} is no container's name, so it is up to DNS servers outside Docker`,
    };
  }
  const why = `${name} is no container's name, and ${source.owner.name} is on internal networks only, with no way out`;
  return { resolves: isDockerBefore(host, 26) ? null : false, code: 'internal_network', why };
}

/** Why Docker has no answer for a name, and whether someone else might. */
export function explainMissingName(host: HostSnapshot, source: Stack, name: string): MissingName {
  const linked = source.attachments
    .flatMap(({ endpoint }) => endpoint.links)
    .concat(source.owner.links)
    .find(({ alias }) => alias === name);
  const targets = containersCalled(host, source.container, linked?.container ?? name);
  // Of several namesakes, one on a shared network is the nearest miss.
  const target =
    targets.find(({ endpoints }) => endpoints.some(({ network }) => attachmentTo(source, network))) ?? targets[0];
  if (!fitsDns(name.replace(/\.$/, ''))) {
    const why = 'DNS allows 1 to 63 characters between dots, so this name can never resolve';
    const short = target?.service ?? target?.id.slice(0, 12);
    return {
      resolves: false,
      targets,
      code: 'invalid_label',
      why,
      fix: short ? { summary: `Use a shorter name or alias, such as ${short}.` } : undefined,
    };
  }
  if (source.mode === 'none' || source.mode === 'lost')
    return { resolves: false, targets, ...cutOff(host, source, target, name) };
  const service = serviceCalled(host, name);
  const cause = service ? whyNotService(host, source, service) : target && whyNotContainer(host, source, target, name);
  const missing = { targets, ...(cause ? { ...cause, resolves: false } : whyNotAnything(host, source, name)) };
  const servers = source.owner.dnsServers;
  if (servers.length === 0 || missing.resolves !== false || !hasWayOut(source)) return missing;
  const why = `${missing.why}; only its own DNS server (${formatList(servers)}) could know the name`;
  return { ...missing, resolves: null, code: 'custom_dns', why };
}
