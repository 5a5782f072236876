import { messageOf } from '@/lib/api/errors';
import { MARKERS } from '@/lib/findings/databases';
import type { Place } from '@/lib/findings/facts';
import { isEngineSocket, type Spot } from '@/lib/findings/places';
import type { HostSnapshot } from '@/lib/host/model';
import type { SurveyRequest } from '../../agent/operations/findings/survey';
import { isEngineRefusal } from '../../engine/errors';
import type { HelperSpec } from '../../engine/helper-containers';
import type { AgentClient } from '../../helper/agent-client';
import { READ_CAPABILITIES } from '../../helper/specs';
import type { Host } from '../../host/host';

const SURVEY_MS = 30_000;

export type Surveyed = Spot & { withAcl: boolean };

/** The kernel's own trees hold no data, and a helper has no business with the whole host or the engine's socket. */
export const isOffLimits = (host: HostSnapshot, source: string): boolean =>
  /^\/((proc|sys)(\/.*)?|dev|(var\/)?run)?$/.test(source) || isEngineSocket(host, source);

export async function survey(agent: AgentClient, places: SurveyRequest['places']): Promise<(Place | Error)[]> {
  const results = await agent.call(
    'surveyPlaces',
    { places, markers: MARKERS },
    { signal: AbortSignal.timeout(SURVEY_MS) },
  );
  return results.map((result) => ('error' in result ? new Error(result.error) : result));
}

const helperFor = (sources: string[]): HelperSpec => ({
  purpose: 'survey',
  mounts: sources.map((source, index) => ({ type: 'bind', source, target: `/binds/${index}` })),
  capabilities: READ_CAPABILITIES,
});

const missingSource = (error: unknown, sources: string[]): string | undefined =>
  sources.find((source) =>
    [`does not exist: ${source}`, `stat ${source}: not a directory`].some((end) => messageOf(error).endsWith(end)),
  );

/** Many host paths through one read-only helper. The engine refuses a missing one by name, before anything starts. */
export async function surveyBinds(host: Host, spots: Surveyed[]): Promise<Map<Surveyed, Place | Error>> {
  const sources = [...new Set(spots.map(({ source }) => source))];
  if (sources.length === 0) return new Map();
  const withSources = (some: string[]): Surveyed[] => spots.filter(({ source }) => some.includes(source));
  try {
    const places = spots.map(({ source, path, withAcl }) => ({
      root: `/binds/${sources.indexOf(source)}`,
      path,
      withAcl,
    }));
    const results = await host.helpers.using(helperFor(sources), (agent) => survey(agent, places));
    return new Map(spots.map((spot, index) => [spot, results[index] ?? new Error('The helper left it out.')]));
  } catch (error) {
    if (!isEngineRefusal(error)) throw error;
    const missing = missingSource(error, sources);
    if (missing !== undefined) {
      const rest = await surveyBinds(host, withSources(sources.filter((source) => source !== missing)));
      return new Map([...rest, ...withSources([missing]).map((spot) => [spot, { type: 'missing' }] as const)]);
    }
    // A refusal that names no source, such as one of all binds, would only be repeated for each of them.
    const named = sources.filter((source) => messageOf(error).includes(source));
    const failed = named.length > 0 ? named : sources;
    const rest = await surveyBinds(host, withSources(sources.filter((source) => !failed.includes(source))));
    return new Map([...rest, ...withSources(failed).map((spot) => [spot, new Error(messageOf(error))] as const)]);
  }
}

export async function bindSourcesExist(host: Host, sources: string[]): Promise<boolean> {
  const spots = sources.map((source): Surveyed => ({ kind: 'bind', source, path: '/', withAcl: false }));
  const places = await surveyBinds(host, spots);
  return [...places.values()].every((place) => !(place instanceof Error) && place.type !== 'missing');
}
