import { contextAddress, currentContext, DEFAULT_CONTEXT } from '../engine/connection/contexts';
import { processWide } from '../runtime/process-wide';
import { settings } from '../runtime/settings';
import { Host } from './host';

const hosts = processWide('hosts', () => new Map<string, Host>());

/** Settled at first use, so that a later `docker context use` does not move an open dashboard to another engine. */
export const defaultContext = (): string => (settings.context ??= currentContext(process.env));

export function hostFor(context: string = defaultContext()): Host {
  const known = hosts.get(context);
  if (known) return known;
  // Refuses an unknown name, which must not take up a place here.
  if (context !== DEFAULT_CONTEXT) contextAddress(context, process.env);
  const host = new Host(context);
  hosts.set(context, host);
  return host;
}
