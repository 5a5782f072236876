import { isActive } from '../../host/relations';
import { allMounts, hostPathOf } from '../places';
import { aboutMount, rule } from '../rule';

// Whole folders only: /etc/localtime, /dev/dri and /var/lib/app are everyday mounts.
const SYSTEM =
  /^\/(etc|boot|proc|sys|dev|root|home|usr|s?bin|lib(64)?|usr\/(local\/)?(s?bin|lib)|var|var\/lib|var\/lib\/(docker(\/volumes)?|containerd))$/;
const SECRETS = /^\/(etc\/(g?shadow|ssh|ssl\/private)|(root|home\/[^/]+)\/\.ssh)$/;
const RUN_BY_ROOT =
  /^\/(etc\/(passwd|group|sudoers(\.d)?|cron[\w.]*|systemd(\/system)?|docker|pam\.d)|var\/spool\/cron|(usr\/)?lib\/modules)$/;

export const systemFolder = rule({
  id: 'system-folder',
  title: 'System folder mounted',
  needs: [],
  *check(host) {
    for (const { container, mount } of allMounts(host)) {
      const path = hostPathOf(host, mount) ?? '';
      if (!(path === '/' || SYSTEM.test(path) || SECRETS.test(path) || (!mount.readOnly && RUN_BY_ROOT.test(path))))
        continue;
      const takesOver = path === '/' || !mount.readOnly;
      const risk = takesOver ? 'can take over the host' : 'can read what the host keeps there';
      yield {
        severity: takesOver && isActive(container.state) ? 'critical' : 'warning',
        about: aboutMount(container, mount),
        key: [container.name, path],
        message: `${container.name} mounts the host's \`${path}\` at \`${mount.destination}\`, ${mount.readOnly ? 'read-only' : 'writable'}. Whoever controls the container ${risk}${path === '/' && mount.readOnly ? ", because the engine's socket lies below it" : ''}.`,
        fix: `Mount only the files that it needs${mount.readOnly ? '' : ', with `:ro`'}.`,
      };
    }
  },
});
