import { formatList } from '../format';
import { isIpv6, isLoopback, isWildcard, withPort } from './addresses';
import type { Answer, Cause, Listener } from './model';

const describeListener = ({ address, port }: Listener): string =>
  isWildcard(address) ? String(port) : withPort(address, port);

export const describeListeners = (listeners: Listener[]): string =>
  formatList([...new Set(listeners.map(describeListener))]);

/** Why a container refused a connection to `address`, given what listens in it. */
export function explainRefusal(prediction: Answer, target: string, address: string, listeners: Listener[]): Cause {
  const { to, port, reason, fix } = prediction;
  const tcp = listeners.filter(({ protocol }) => protocol === 'tcp');
  const onPort = tcp.filter((listener) => listener.port === port);
  const rebind = {
    summary: `Make the program in ${target} listen on ${withPort(isIpv6(address) ? '::' : '0.0.0.0', port)}.`,
  };
  if (onPort.length > 0) {
    const where = formatList(onPort.map((listener) => withPort(listener.address, port)));
    return !isLoopback(address) && onPort.every((listener) => isLoopback(listener.address))
      ? {
          code: 'loopback_only',
          why: `${target} listens on its own ${where} only, which no other container can reach`,
          fix: rebind,
        }
      : {
          code: 'other_address',
          why: `${target} listens on ${where}, but refused the connection to ${address}`,
          fix: rebind,
        };
  }
  const others = tcp.filter((listener) => isLoopback(address) || !isLoopback(listener.address));
  const code = others.length > 0 ? 'other_port' : 'refused';
  const instead =
    others.length > 0
      ? `it listens on ${describeListeners(others)}`
      : 'nor on any other TCP port that could be reached';
  const udp = listeners.some((each) => each.protocol === 'udp' && each.port === port)
    ? `, and has ${port} open for UDP only`
    : '';
  const silence = `nothing in ${target} listens on ${port}; ${instead}${udp}`;
  if (prediction.verdict === 'doubtful') return { code, why: `${reason.why}. Indeed ${silence}`, fix };
  const ports = [...new Set(others.map((listener) => withPort(to, listener.port)))];
  const summary = ports.length > 0 ? `Use ${ports.join(' or ')}.` : `Check that the program in ${target} has started.`;
  return { code, why: silence, fix: { summary } };
}
