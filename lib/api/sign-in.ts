/** The token in a sign-in link or its fragment, or the text itself if it is a bare token. */
export function tokenFrom(text: string): string | null {
  const trimmed = text.trim();
  const fragment = /#(token=.*)$/.exec(trimmed)?.[1];
  const token = fragment === undefined ? trimmed : new URLSearchParams(fragment.replaceAll('+', '%2B')).get('token');
  // Anything else could not travel in a header.
  return token && /^[ -~]+$/.test(token) ? token : null;
}
