// @ts-expect-error docker-modem publishes no types for this module.
import modemHttp from 'docker-modem/lib/http.js';

// The engine redirects a path that holds `..` or `//`. dockerode would follow over a connection of its own making, to
// a host that it guesses from the path.
(modemHttp as { maxRedirects: number }).maxRedirects = 0;
