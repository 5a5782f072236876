import { arrivalsOf, connections, localhostOf } from '@/lib/findings/connections';
import type { Facts } from '@/lib/findings/facts';
import { declaredPorts } from '@/lib/reach/port';
import { readListeners } from '../../reach/namespace';
import { containerItem, type Look } from '../look';

const FRESH_MS = 600_000;
const MOST_HELPERS = 12;

/** Each answer costs a helper, so only the containers that some variable points at are asked, the doubtful ones first. */
export async function gatherListeners(look: Look): Promise<Facts['listeners']> {
  const { snapshot } = look;
  const wanted = connections(snapshot, await look.fact('settings'));
  const arrivals = wanted.flatMap((connection) =>
    arrivalsOf(snapshot, connection).map((target) => ({
      target,
      isDeclared: declaredPorts(target).includes(connection.port ?? 0),
    })),
  );
  const targets = new Set([
    ...wanted.flatMap((connection) => localhostOf(snapshot, connection) ?? []),
    ...arrivals.sort((a, b) => Number(a.isDeclared) - Number(b.isDeclared)).map(({ target }) => target),
  ]);
  return look.ask({
    what: 'the ports that are listened on',
    items: [...targets].map((container) => containerItem(container, FRESH_MS)),
    parallel: 1,
    most: MOST_HELPERS,
    load: async ([{ container }]) => [await readListeners(look.host, container)],
  });
}
