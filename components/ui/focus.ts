import { useEffect, type RefObject } from 'react';

const ROW = 'tr:not([aria-hidden]), li';

/** An element and those around it, innermost first. A row's neighbours come before its table. */
function placesOf(element: Element | null): HTMLElement[] {
  if (!element || element === document.body) return [];
  const neighbours = [element.nextElementSibling, element.previousElementSibling].filter((each) => each?.matches(ROW));
  return [
    ...[element, ...neighbours].filter((each) => each instanceof HTMLElement),
    ...placesOf(element.parentElement),
  ];
}

/** Does nothing if something has taken the focus on purpose, such as the editor of a new file. */
function focusFirstLeft(places: HTMLElement[]): void {
  if (document.activeElement !== document.body) return;
  const place = places.find(({ isConnected }) => isConnected) ?? document.querySelector('main');
  if (place && place.tabIndex < 0 && !place.hasAttribute('tabindex')) {
    place.tabIndex = -1;
    if (!place.matches(ROW)) place.style.outline = 'none';
  }
  place?.focus({ preventScroll: true });
}

/** Notes where the focus is, and returns the function that puts it back there, or as near as is left of that place. */
export function markFocus(): () => void {
  const menu = document.activeElement?.closest('[role=menu]');
  // A menu closes as its dialog opens, so its button stands in for it.
  const opener = menu ? document.getElementById(menu.getAttribute('aria-labelledby') ?? '') : document.activeElement;
  const places = placesOf(opener);
  return () => focusFirstLeft(places);
}

/** When what has the focus leaves the page, as a deleted row or a followed link does, what held it takes over. */
export function useFocusRescue(page: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    if (!page.current) return;
    let places: HTMLElement[] = [];
    const note = (): void => {
      places = page.current?.contains(document.activeElement) ? placesOf(document.activeElement) : [];
    };
    const observer = new MutationObserver(() => places[0]?.isConnected === false && focusFirstLeft(places));
    observer.observe(page.current, { childList: true, subtree: true });
    addEventListener('focusin', note);
    return () => {
      observer.disconnect();
      removeEventListener('focusin', note);
    };
  }, [page]);
}
