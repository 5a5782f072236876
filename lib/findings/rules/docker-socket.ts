import { parentPath } from '../../files/path';
import { isActive } from '../../host/relations';
import { allMounts, hostPathOf, isEngineSocket } from '../places';
import { aboutMount, rule } from '../rule';

export const dockerSocket = rule({
  id: 'docker-socket',
  title: 'Docker socket mounted',
  needs: [],
  *check(host) {
    const { address } = host.engine;
    const folders = [
      '/run',
      '/var/run',
      ...(address.startsWith('unix://') ? [parentPath(address.slice('unix://'.length))] : []),
    ];
    for (const { container, mount } of allMounts(host)) {
      const path = mount.type === 'npipe' ? mount.source : hostPathOf(host, mount);
      if (path === undefined || !(isEngineSocket(host, path) || folders.includes(path))) continue;
      const what = isEngineSocket(host, path)
        ? `the engine's socket, \`${path}\``
        : `\`${path}\`, which holds the engine's socket`;
      yield {
        severity: isActive(container.state) ? 'critical' : 'warning',
        about: aboutMount(container, mount),
        key: [container.name, path],
        message: `${container.name} mounts ${what}. Whoever controls the container is root on the host.${mount.readOnly ? ' `:ro` does not change that: a read-only socket still takes every command.' : ''}`,
        fix: 'Remove the mount, or put a socket proxy in between that allows only the calls that the container needs.',
      };
    }
  },
});
