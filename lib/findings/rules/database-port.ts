import { groupBy } from '../../group';
import { isOnline } from '../../host/relations';
import { isWildcard } from '../../reach/addresses';
import { DATABASES } from '../databases';
import { aboutContainer, aboutService, rule } from '../rule';

export const databasePort = rule({
  id: 'database-port',
  title: 'Database port on all interfaces',
  needs: [],
  *check(host) {
    const publishers = [
      ...host.containers.map((each) => ({ subject: aboutContainer(each), ports: each.ports, isLive: isOnline(each) })),
      ...host.services.map((each) => ({ subject: aboutService(each), ports: each.ports, isLive: true })),
    ];
    for (const { subject, ports, isLive } of publishers) {
      const open = ports.filter(({ protocol, hostAddress }) => protocol === 'tcp' && isWildcard(hostAddress));
      // IPv4 and IPv6 are listed apart.
      for (const [port, [{ hostPort }]] of groupBy(open, ({ containerPort }) => containerPort)) {
        const database = DATABASES.find((each) => each.ports.includes(port));
        if (!database) continue;
        const local =
          subject.kind === 'service'
            ? ''
            : ` For tools on the host, publish it as \`127.0.0.1:${hostPort ?? ''}:${port}\`.`;
        yield {
          severity: isLive ? 'critical' : 'warning',
          about: [subject],
          key: [subject.name, port],
          message: `${subject.name} ${isLive ? 'publishes' : 'will publish'} ${database.name}'s port ${port} on all interfaces${hostPort && hostPort !== port ? `, as ${hostPort}` : ''}. Any machine that reaches the host can connect, and Docker's rules come before a firewall such as ufw.`,
          fix: `Containers on a shared network need no published port, so remove it.${local}`,
        };
      }
    }
  },
});
