import clsx from 'clsx';
import { Ellipsis, type LucideIcon } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ComponentProps, ReactNode } from 'react';
import { IconButton } from './button';

interface MenuProps {
  /** Names the default "…" button. */
  label?: string;
  /** Makes that button small and plain, for a table's row. */
  inRow?: boolean;
  trigger?: ReactNode;
  align?: 'start' | 'end';
  children: ReactNode;
}

/** Its items unmount when it closes, so a dialog that one of them opens belongs beside the menu. */
export function Menu({ label = 'More actions', inRow, trigger, align = 'end', children }: MenuProps): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>
        {trigger ?? (
          <IconButton
            label={label}
            icon={Ellipsis}
            variant={inRow ? 'ghost' : 'secondary'}
            size={inRow ? 'sm' : 'md'}
          />
        )}
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align={align}
          sideOffset={4}
          collisionPadding={8}
          className="z-50 max-h-(--radix-dropdown-menu-content-available-height) min-w-44 overflow-y-auto rounded-lg border bg-raised p-1 shadow-lg outline-none"
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function MenuItem({
  icon: Icon,
  danger,
  children,
  ...props
}: ComponentProps<typeof DropdownMenu.Item> & { icon?: LucideIcon; danger?: boolean }): ReactNode {
  return (
    <DropdownMenu.Item
      className={clsx(
        'flex min-h-8 cursor-pointer items-center gap-2 rounded-md px-2 outline-none data-disabled:opacity-50 data-highlighted:bg-hover',
        danger && 'text-danger',
      )}
      {...props}
    >
      {Icon && <Icon className={danger ? undefined : 'text-muted'} />}
      {children}
    </DropdownMenu.Item>
  );
}

export function MenuSeparator(): ReactNode {
  return <DropdownMenu.Separator className="-mx-1 my-1 border-t" />;
}
