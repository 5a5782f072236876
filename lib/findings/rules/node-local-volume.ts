import { formatList } from '../../format';
import type { HostSnapshot, Service, ServiceMount } from '../../host/model';
import { volumesByName } from '../../host/relations';
import { docker } from '../../reach/fixes';
import { isScratch } from '../places';
import { aboutService, aboutVolume, rule } from '../rule';

const isPinned = ({ constraints }: Service): boolean =>
  constraints.some((each) => /^node\.(hostname|id)\s*==/.test(each.trim()));

const hasLabelledNodes = ({ constraints }: Service): boolean =>
  constraints.some((each) => /^node\.labels\.[^=!]+==/.test(each.trim()));

// A global service's tasks are named after their nodes, and never leave them.
const isGlobal = ({ name, tasks }: Service): boolean =>
  tasks.some((task) => !/^\d+\./.test(task.name.slice(name.length + 1)));

function isNodeLocal(host: HostSnapshot, mount: ServiceMount): boolean {
  // A volume that exists keeps its own driver, whatever the service asks for.
  const { driver, options } = volumesByName(host).get(mount.source) ?? mount;
  return driver === 'local' && ['', 'none'].includes(options.type ?? '');
}

export const nodeLocalVolume = rule({
  id: 'node-local-volume',
  title: 'Service data on a node-local volume',
  needs: [],
  *check(host) {
    for (const service of host.services.filter((each) => !isPinned(each) && !isGlobal(each))) {
      const nodes = [...new Set(service.tasks.flatMap(({ node }) => node ?? []))];
      for (const mount of service.mounts) {
        if (mount.type !== 'volume' || mount.readOnly || isScratch(mount.destination) || !isNodeLocal(host, mount))
          continue;
        const pin = docker(
          'service',
          'update',
          '--constraint-add',
          `node.hostname==${nodes[0] ?? host.engine.hostname}`,
          service.name,
        );
        const loss = mount.source
          ? 'A task that moves to another node starts on an empty volume there.'
          : 'Each new task starts on an empty one.';
        yield {
          // A label may well pick out a single node, which the model cannot tell.
          severity: hasLabelledNodes(service) && nodes.length < 2 ? 'info' : 'warning',
          about: [
            aboutService(service),
            ...(volumesByName(host).has(mount.source) ? [aboutVolume({ name: mount.source })] : []),
          ],
          key: [service.name, mount.destination],
          message: `The service ${service.name} keeps \`${mount.destination}\` on ${mount.source ? `the volume ${mount.source}` : 'an anonymous volume'}, which is local to ${nodes.length > 1 ? `each of ${formatList(nodes)}` : (nodes[0] ?? 'a node')}. ${loss}`,
          fix: `Use a named volume on shared storage such as NFS, or pin the service to its node: \`${pin}\``,
        };
      }
    }
  },
});
