import clsx from 'clsx';
import { useMemo, type KeyboardEvent, type ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { ContainerLink } from '@/components/ui/links';
import { setUrlParams, useUrlState } from '@/components/ui/use-url-state';
import type { Container } from '@/lib/host/model';
import { pairReach, REACH_WORDS } from '@/lib/reach/pairs';
import { ReachMark } from './reach-mark';

const MOVES: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Tab stops at the first cell and the chosen one; the arrows move between them all, over the empty diagonal. */
function moveBetweenCells(event: KeyboardEvent<HTMLTableElement>): void {
  const move = MOVES[event.key];
  const cell = event.target instanceof HTMLButtonElement && event.target.closest('td');
  if (!move || !cell) return;
  event.preventDefault();
  const row = cell.closest('tr')?.rowIndex ?? 0;
  const at = (steps: number): HTMLButtonElement | null | undefined =>
    event.currentTarget.rows[row + steps * move[0]]?.cells[cell.cellIndex + steps * move[1]]?.querySelector('button');
  (at(1) ?? at(2))?.focus();
}

export function MatrixTable({ containers }: { containers: Container[] }): ReactNode {
  const host = useHost();
  const [[chosenFrom], [chosenTo]] = [useUrlState('from'), useUrlState('to')];
  const pairs = useMemo(
    () => containers.map((from) => containers.map((to) => (from === to ? null : pairReach(host, from, to)))),
    [host, containers],
  );
  const open = (from: string, to: string): void => {
    setUrlParams({ from, to, port: null }, 'push');
    // The explanation is at the top of the page, and the keyboard goes with the view.
    document.querySelector('main')?.focus({ preventScroll: true });
    scrollTo({ top: 0 });
  };
  return (
    <div className="w-fit max-w-full overflow-x-auto rounded-lg border">
      <table aria-label="Reachability matrix" onKeyDown={moveBetweenCells}>
        <thead>
          <tr className="bg-surface text-xs text-muted">
            <th scope="col" className="sticky left-0 bg-surface px-3 py-2 text-left align-bottom font-medium">
              From ↓ to →
            </th>
            {containers.map(({ id, name }) => (
              <th key={id} scope="col" title={name} className="py-2 align-bottom font-medium">
                <span className="block max-h-40 rotate-180 truncate text-left leading-9 [writing-mode:vertical-rl]">
                  {name}
                </span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {containers.map((from, row) => (
            <tr key={from.id} className="border-t">
              <th
                scope="row"
                className="sticky left-0 max-w-40 truncate bg-canvas px-3 text-left font-normal sm:max-w-64"
              >
                <ContainerLink name={from.name} />
              </th>
              {containers.map((to, column) => {
                const pair = pairs[row]?.[column];
                if (!pair) return <td key={to.id} className="border-l bg-surface" />;
                const isChosen = from.name === chosenFrom && pair.to === chosenTo;
                const label = `${from.name} to ${to.name}: ${REACH_WORDS[pair.reach]}`;
                return (
                  <td key={to.id} className="border-l p-0">
                    <button
                      type="button"
                      aria-label={label}
                      title={label}
                      tabIndex={isChosen || (row === 0 && column === 1) ? 0 : -1}
                      onClick={() => open(from.name, pair.to)}
                      className={clsx(
                        'grid h-8 w-9 place-items-center hover:bg-hover',
                        isChosen && 'ring-2 ring-accent ring-inset',
                      )}
                    >
                      <ReachMark reach={pair.reach} className="size-6" />
                    </button>
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
