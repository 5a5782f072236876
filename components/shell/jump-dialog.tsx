import { Command } from 'cmdk';
import { Search } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { Dialog } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { useLiveState } from '@/components/host/use-host';
import { Modal } from '@/components/ui/dialog';
import { useHref } from '@/components/ui/links';
import { formatCount } from '@/lib/format';
import { findTargets } from './jump-targets';

const MOST_SHOWN = 50;

export function JumpDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [query, setQuery] = useState('');
  const router = useRouter();
  const hrefOf = useHref();
  const targets = findTargets(useLiveState().host, query);
  const go = (href: string): void => {
    onClose();
    router.push(hrefOf(href));
  };
  return (
    <Modal onClose={onClose} className="inset-x-3 top-[12dvh] mx-auto max-w-xl overflow-hidden rounded-xl border">
      <Dialog.Title className="sr-only">Jump to</Dialog.Title>
      <Command label="Jump to" shouldFilter={false} vimBindings={false} loop>
        <div className="flex items-center gap-2.5 border-b px-4">
          <Search className="text-muted" />
          <Command.Input
            value={query}
            onValueChange={setQuery}
            placeholder="A volume, container, network or page"
            className="h-12 min-w-0 flex-1 text-[15px] outline-none placeholder:text-muted"
          />
        </div>
        <Command.List className="max-h-[min(24rem,55dvh)] scroll-py-1.5 overflow-y-auto p-1.5">
          <Command.Empty className="py-8 text-center text-muted">Nothing has that name.</Command.Empty>
          {targets.slice(0, MOST_SHOWN).map(({ kind, label, href, icon: Icon }) => (
            <Command.Item
              key={href}
              value={href}
              onSelect={() => go(href)}
              className="flex h-9 cursor-pointer items-center gap-2.5 rounded-md px-2.5 data-[selected=true]:bg-hover"
            >
              <Icon className="text-muted" />
              <span className="truncate">{label}</span>
              <span className="ml-auto text-xs text-muted">{kind}</span>
            </Command.Item>
          ))}
        </Command.List>
        <p className="flex justify-between border-t bg-surface px-4 py-2 text-xs text-muted">
          <span>↑↓ to choose, Enter to open</span>
          {targets.length > MOST_SHOWN && (
            <span>
              {MOST_SHOWN} of {formatCount(targets.length)}
            </span>
          )}
        </p>
      </Command>
    </Modal>
  );
}
