import type { ReactNode } from 'react';
import { ReachMark } from '@/components/reach/reach-mark';
import { Callout } from '@/components/ui/callout';
import { formatList, pluralize } from '@/lib/format';
import type { Effects } from '@/lib/networks/effects';
import { REACH_WORDS, type Reach } from '@/lib/reach/pairs';

const WORST_FIRST: Reach[] = ['stopped', 'blocked', 'unknown', 'address', 'name'];
const MAX_NAMES = 10;

function PairList({ verb, pairs }: { verb: 'gain' | 'lose'; pairs: Effects['pairs'] }): ReactNode {
  if (pairs.length === 0) return null;
  return (
    <div>
      <p className="mb-1 font-medium">{pluralize(pairs.length, `pair ${verb}s`, `pairs ${verb}`)} reach</p>
      <ul
        aria-label={`Pairs that ${verb} reach`}
        tabIndex={0}
        className="max-h-48 divide-y overflow-y-auto rounded-lg border"
      >
        {pairs.map(({ from, to, before, after }) => (
          <li key={`${from} ${to}`} className="flex items-center gap-2 px-2.5 py-1">
            <ReachMark reach={after} />
            <span className="min-w-0 flex-1 wrap-anywhere">
              {from} → {to}
            </span>
            <span className="text-right text-xs text-muted">
              {REACH_WORDS[after]}
              <span className="max-sm:hidden">, was {REACH_WORDS[before]}</span>
            </span>
          </li>
        ))}
      </ul>
    </div>
  );
}

export function MembershipEffects({
  effects: { pairs, names },
  running,
}: {
  effects: Effects;
  running: boolean;
}): ReactNode {
  const gains = pairs.filter(({ before, after }) => WORST_FIRST.indexOf(after) > WORST_FIRST.indexOf(before));
  return (
    <>
      {pairs.length === 0 && (
        <p className="text-muted">
          {running ? 'No pair gains or loses reach.' : 'It is not running, so this shows only once it runs.'}
        </p>
      )}
      <PairList verb="lose" pairs={pairs.filter((pair) => !gains.includes(pair))} />
      <PairList verb="gain" pairs={gains} />
      {names.length > 0 && (
        <Callout tone="warn" title="Some names will lead elsewhere">
          {names.slice(0, MAX_NAMES).map(({ from, name, before, after }) => (
            <p key={`${from} ${name}`}>
              In {from}, {name} will mean {formatList(after)} in place of {formatList(before)}.
            </p>
          ))}
          {names.length > MAX_NAMES && <p>And {names.length - MAX_NAMES} more.</p>}
        </Callout>
      )}
    </>
  );
}
