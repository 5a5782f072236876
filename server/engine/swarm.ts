import { codeOf } from '@/lib/api/errors';
import { byName } from '@/lib/host/live';
import type { Service } from '@/lib/host/model';
import { toService, type ServiceReply, type TaskReply } from './convert/service';
import type { Engine } from './engine';

// A manager that has lost its quorum answers late, and the rest of the host must not wait for it.
const SWARM_MS = 5000;

interface NodeReply {
  ID: string;
  Description?: { Hostname?: string };
}

/** None on a worker, off Swarm, or while the managers cannot answer. */
export async function readServices(engine: Engine): Promise<Service[]> {
  const ask = <Reply>(send: Parameters<Engine['request']>[0]): Promise<Reply[]> =>
    engine.request(send, SWARM_MS) as Promise<Reply[]>;
  try {
    const [services, tasks, nodes, networks] = await Promise.all([
      ask<ServiceReply>((docker) => docker.listServices()),
      ask<TaskReply>((docker) => docker.listTasks({ filters: { 'desired-state': ['running'] } })),
      ask<NodeReply>((docker) => docker.listNodes()),
      ask<{ Id: string; Name: string }>((docker) => docker.listNetworks()),
    ]);
    const names = {
      networks: new Map(networks.map(({ Id, Name }) => [Id, Name])),
      nodes: new Map(nodes.map(({ ID, Description }) => [ID, Description?.Hostname ?? ID])),
    };
    return services.map((service) => toService(service, tasks, names)).sort(byName);
  } catch (error) {
    if (codeOf(error) === 'no_engine') throw error;
    return [];
  }
}
