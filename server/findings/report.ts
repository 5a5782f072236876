import { createHash } from 'node:crypto';
import { messageOf, StowageError } from '@/lib/api/errors';
import { DEFAULT_CONTEXT } from '@/lib/contexts/model';
import type { Facts } from '@/lib/findings/facts';
import { isAtLeast, SEVERITIES, type Finding, type FindingsReport } from '@/lib/findings/model';
import type { Problem, Rule } from '@/lib/findings/rule';
import { RULES } from '@/lib/findings/rules';
import { DEFAULT_WAIT_S, type DismissalRequest, type FindingsOptions } from '@/lib/findings/schemas';
import { shellWord } from '@/lib/mounts/quoting';
import type { Host } from '../host/host';
import { changeDismissals, readDismissals, type Dismissals } from './dismissals';
import { GATHERERS } from './facts';
import { Look } from './look';

/** A command that is copied from a fix must act on the host that the finding is about. */
function aimedAt(context: string, fix: string): string {
  if (context === DEFAULT_CONTEXT) return fix;
  return fix.replace(/(?<=`|&& )(docker|stowage) /g, (program) => `${program}--context ${shellWord(context)} `);
}

function toFinding({ id: rule, title }: Rule, { key, severity, about, message, fix }: Problem): Finding {
  const id = createHash('sha256')
    .update(JSON.stringify([rule, ...key]))
    .digest('hex')
    .slice(0, 12);
  return { id, rule, title, severity, subjects: about.map(({ name }) => name), about, message, fix };
}

/** A rule that fails is reported as unknown, and does not silence the others. */
async function apply(look: Look, rule: Rule): Promise<Finding[]> {
  try {
    const facts = await Promise.all(rule.needs.map(async (name) => [name, await look.fact(name)] as const));
    const problems = rule.check(look.snapshot, Object.fromEntries(facts) as unknown as Facts);
    return [...problems].map((problem) =>
      toFinding(rule, { ...problem, fix: aimedAt(look.host.context, problem.fix) }),
    );
  } catch (error) {
    look.noteUnknown(`the rule ${rule.id}`, [], 'failed', messageOf(error));
    return [];
  }
}

export async function reportFindings(host: Host, options: FindingsOptions): Promise<FindingsReport> {
  const snapshot = await (options.fresh ? host.freshSnapshot() : host.snapshot());
  const over = new AbortController();
  const look = new Look(host, snapshot, options, GATHERERS, over.signal);
  const found = await Promise.all(RULES.map((rule) => apply(look, rule))).finally(() => over.abort());
  const all = [...new Map(found.flat().map((finding) => [finding.id, finding])).values()].sort(
    (a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity),
  );
  const dismissals = await readDismissals(host).catch((error: unknown): Dismissals => {
    look.noteUnknown('which findings were dismissed', [], 'failed', messageOf(error));
    return {};
  });
  // A finding that has become graver since comes back.
  const isDismissed = ({ id, severity }: Finding): boolean =>
    id in dismissals && isAtLeast(dismissals[id]?.severity ?? 'info', severity);
  return {
    findings: all.filter((finding) => !isDismissed(finding)),
    dismissed: all.filter(isDismissed),
    unknown: look.unknown,
    complete: look.complete,
    checkedAt: new Date().toISOString(),
  };
}

async function findByIds(host: Host, ids: string[], wait: number, thorough: boolean): Promise<Finding[]> {
  const { findings, dismissed, complete } = await reportFindings(host, { wait, fresh: false, thorough });
  const byId = new Map([...findings, ...dismissed].map((finding) => [finding.id, finding]));
  const unknownId = ids.find((id) => !byId.has(id));
  if (unknownId === undefined) return ids.flatMap((id) => byId.get(id) ?? []);
  if (!complete && wait === 0) return findByIds(host, ids, DEFAULT_WAIT_S, thorough);
  throw new StowageError(
    404,
    'no_such_finding',
    `There is no finding ${unknownId}.`,
    'It may have been put right meanwhile.',
  );
}

export async function setDismissed(
  host: Host,
  { ids, dismissed }: DismissalRequest,
  thorough = false,
): Promise<DismissalRequest> {
  const at = new Date().toISOString();
  const added = dismissed ? await findByIds(host, ids, 0, thorough) : [];
  const changed = new Set(ids);
  await changeDismissals(host, (before) =>
    Object.fromEntries([
      ...Object.entries(before).filter(([id]) => !changed.has(id)),
      ...added.map(({ id, rule, severity }) => [id, { rule, severity, at }] as const),
    ]),
  );
  return { ids, dismissed };
}
