import type { Container, HostSnapshot } from '../host/model';
import { aliasFix, connectFix, newNetworkFix } from './fixes';
import type { Fix } from './model';
import { attachmentTo, blocksNeighbours, stackOf, type Attachment, type Stack } from './stack';

const isUsable = ({ network }: Attachment): boolean => network.hasDns && !network.builtIn && !blocksNeighbours(network);

/** The smallest change that lets the source reach the target, by `name` if one is given. */
export function joinFix(host: HostSnapshot, source: Stack, target: Container, name?: string): Fix {
  const theirs = stackOf(host, target).attachments.filter(isUsable);
  const answersTo = (names: string[]): boolean =>
    !name || names.some((each) => each.toLowerCase() === name.toLowerCase());
  const named = theirs.find(
    ({ endpoint, network }) => answersTo(endpoint.names) && !attachmentTo(source, network.name),
  );
  const shared = theirs.find(({ network }) => attachmentTo(source, network.name));
  if (shared && name) return aliasFix(host, target, shared.network, name);
  if (named) return connectFix(host, source.owner, named.network);
  const aliases = name && !answersTo([target.name]) ? [name] : [];
  const ours = source.attachments.find(isUsable);
  return ours ? connectFix(host, target, ours.network, aliases) : newNetworkFix(host, source.owner, target, aliases);
}
