import type Docker from 'dockerode';
import type { Engine } from './engine';
import { inspectNetwork } from './read';

/** What it takes to make a network again, in the engine's own words and with its secrets. */
export type NetworkDefinition = Docker.NetworkCreateOptions;

const SETTINGS = ['Name', 'Driver', 'Internal', 'Attachable', 'EnableIPv4', 'EnableIPv6', 'IPAM', 'Options', 'Labels'];
// The engine refuses these settings beside the template that they came from.
const SETTINGS_WITH_TEMPLATE = ['Name', 'Driver', 'Attachable', 'ConfigFrom'];

export async function readNetworkDefinition(engine: Engine, id: string): Promise<NetworkDefinition | undefined> {
  const reply = (await inspectNetwork(engine, id)) as NetworkDefinition | undefined;
  if (!reply) return undefined;
  const names = reply.ConfigFrom?.Network ? SETTINGS_WITH_TEMPLATE : SETTINGS;
  return { ...Object.fromEntries(Object.entries(reply).filter(([name]) => names.includes(name))), Name: reply.Name };
}
