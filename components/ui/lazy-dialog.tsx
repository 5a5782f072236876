import { useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { dashboardUnreachable } from '@/lib/api/client';
import { Dialog } from './dialog';
import { ErrorState } from './states';

function NotLoaded({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <Dialog title="This dialog could not be loaded" onClose={onClose}>
      <ErrorState error={dashboardUnreachable()} />
    </Dialog>
  );
}

/**
 * A dialog whose code, such as the schemas behind its checks, loads when it first opens. React's `lazy` would hold it
 * back for 300 ms, and take the page down with it if Stowage has stopped.
 */
export function lazyDialog<Props extends { onClose: () => void }>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  return function LazyDialog(props) {
    const [Loaded, setLoaded] = useState<ComponentType<Props>>();
    useEffect(() => {
      load().then(
        (component) => setLoaded(() => component),
        () => setLoaded(() => NotLoaded),
      );
    }, []);
    return Loaded ? <Loaded {...props} /> : null;
  };
}
