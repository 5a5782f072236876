import clsx from 'clsx';
import { X } from 'lucide-react';
import { Dialog as Primitive } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { HostLabel } from '@/components/contexts/host-label';
import { Button, IconButton } from './button';
import { markFocus } from './focus';
import { ErrorState } from './states';

/** The overlay and focus handling under every dialog. It is open for as long as it is mounted. */
export function Modal({
  onClose,
  className,
  children,
}: {
  onClose: () => void;
  className: string;
  children: ReactNode;
}): ReactNode {
  // Radix returns the focus only to a trigger of its own.
  const [returnFocus] = useState(markFocus);
  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay className="fixed inset-0 z-40 bg-black/40" />
        <Primitive.Content
          aria-describedby={undefined}
          onCloseAutoFocus={returnFocus}
          className={clsx('fixed z-40 bg-raised shadow-xl outline-none', className)}
        >
          {children}
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}

interface DialogProps {
  title: ReactNode;
  onClose: () => void;
  /** Enter in a field, or a button of type `submit`. */
  onSubmit?: () => void;
  /** The buttons. The host's name stands beside them, so that nobody confirms on the wrong one. */
  footer?: ReactNode;
  wide?: boolean;
  children?: ReactNode;
}

/** Mount it to open it: `{open && <Dialog …/>}`. Its state then starts afresh each time. */
export function Dialog({ title, onClose, onSubmit, footer, wide, children }: DialogProps): ReactNode {
  return (
    <Modal
      onClose={onClose}
      className={clsx(
        'inset-x-3 top-[8dvh] mx-auto overflow-hidden rounded-xl border',
        wide ? 'max-w-3xl' : 'max-w-lg',
      )}
    >
      <form
        className="flex max-h-[84dvh] flex-col"
        onSubmit={(event) => {
          event.preventDefault();
          event.stopPropagation();
          onSubmit?.();
        }}
      >
        <Primitive.Title className="px-5 pt-4 pr-12 text-base font-semibold wrap-anywhere">{title}</Primitive.Title>
        {/* Without buttons it is for reading: the focus starts at its top, and the arrow keys scroll. */}
        <div
          tabIndex={footer ? undefined : 0}
          className="grid grid-cols-1 gap-4 overflow-y-auto px-5 pt-3 pb-5 outline-none"
        >
          {children}
        </div>
        {footer && (
          <div className="flex flex-wrap justify-end gap-2 border-t bg-surface px-5 py-3">
            <HostLabel />
            {footer}
          </div>
        )}
        {/* Last, so that the first field gets the focus. */}
        <IconButton label="Close" icon={X} size="sm" onClick={onClose} className="absolute top-3.5 right-3" />
      </form>
    </Modal>
  );
}

interface ConfirmDialogProps extends Omit<DialogProps, 'footer' | 'onSubmit'> {
  confirmLabel: string;
  onConfirm: () => void;
  danger?: boolean;
  busy?: boolean;
  disabled?: boolean;
  error?: unknown;
}

/** A question or a form with one action. The caller closes it once the action has succeeded. */
export function ConfirmDialog({
  confirmLabel,
  onConfirm,
  danger,
  busy,
  disabled,
  error,
  children,
  ...dialog
}: ConfirmDialogProps): ReactNode {
  return (
    <Dialog
      {...dialog}
      onSubmit={onConfirm}
      footer={
        <>
          <Button onClick={dialog.onClose}>Cancel</Button>
          <Button type="submit" variant={danger ? 'danger' : 'primary'} busy={busy} disabled={disabled}>
            {confirmLabel}
          </Button>
        </>
      }
    >
      {children}
      <ErrorState error={error} />
    </Dialog>
  );
}
