import { useEffect, useRef, type RefObject } from 'react';
import { useUrlState } from '@/components/ui/use-url-state';
import { pathSegments } from '@/lib/files/path';

export const tidyPath = (typed: string): string => `/${pathSegments(typed).join('/')}`;

/** `?path=`, and a ref for the element that shows it. */
export function useOpenPath(): { path: string; frame: RefObject<HTMLDivElement | null> } {
  const [typedPath] = useUrlState('path', '/');
  const path = tidyPath(typedPath);
  const frame = useRef<HTMLDivElement>(null);

  // Another path is read from its top.
  const shownPath = useRef(path);
  useEffect(() => {
    if (shownPath.current === path || !frame.current) return;
    shownPath.current = path;

    if (frame.current.getBoundingClientRect().top < 0) scrollTo({ top: 0 });
  }, [path]);
  return { path, frame };
}
