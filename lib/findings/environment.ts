import { parsePort } from '../reach/target';
import { DATABASES } from './databases';
import type { Address } from './facts';

const LONGEST_VALUE = 4096;
const HOST_VARIABLE = /(^|_)(HOST(NAME)?|ADDR(ESS)?|SERVER|BROKER|ENDPOINT|UR[LI])(E?S)?$|^PGHOST(ADDR)?$/;
const SECRET_VARIABLE = /(PASS(WORD|WD|PHRASE)?|PWD|SECRET|TOKEN|KEY|SALT|CREDENTIALS?)$/;
// These say how the container is reached or whom it admits. It never dials them.
const NOT_DIALLED = new RegExp(
  [
    '(^|_)(PUBLIC|EXTERNAL|FRONTEND|BROWSER|ORIGINS?|CORS|CALLBACK|REDIRECT|ISSUER|AUDIENCE|DOMAIN|CANONICAL)(_|$)',
    '(^|_)(ALLOWED|TRUSTED|ADVERTISED?|BIND|LISTEN(ERS?)?|VIRTUAL|LETSENCRYPT|NO_PROXY|ROOT_HOST)(_|$)',
    '^(VITE|REACT_APP|VUE_APP|GATSBY)_',
    '(^|_)(ROOT|SITE|WEBSITE|HOME|NEXTAUTH)_?URL$',
    '^((APP|BASE|WEB|SERVER|CLIENT|HTTP|ASSET|WEBHOOK|PHX|N8N|KC|FLASK_RUN|UVICORN)_)?(HOST(NAME)?|URL|ADDR(ESS)?)$',
    '^(ASPNETCORE|DOTNET)_URLS$',
    // What `--link` sets.
    '_PORT(_\\d+_(TCP|UDP)(_ADDR)?)?$',
  ].join('|'),
);
const OTHER_PORTS: Record<string, number> = {
  http: 80,
  ws: 80,
  https: 443,
  wss: 443,
  amqp: 5672,
  rabbitmq: 5672,
  kafka: 9092,
  nats: 4222,
  mqtt: 1883,
  ldap: 389,
};

const usualPort = (word: string): number | undefined =>
  DATABASES.find((database) => database.word.test(word))?.ports[0] ??
  (Object.hasOwn(OTHER_PORTS, word) ? OTHER_PORTS[word] : undefined);

/** `host`, `host:port` or `[v6]:port`, several with commas. */
function splitHosts(list: string, fallback: Pick<Address, 'port' | 'portGiven'>): Omit<Address, 'variable'>[] {
  return list.split(',').flatMap((item) => {
    const [, bracketed, plain, digits] =
      /^(?:\[([\da-f:.]+)\]|([\w.-]{1,253}|::1))(?::(\d+))?$/i.exec(item.trim()) ?? [];
    const [host, port] = [bracketed ?? plain, parsePort(digits)];
    return host ? [{ host, ...(port ? { port, portGiven: true } : fallback) }] : [];
  });
}

function fallbackPort(given: string | undefined, words: string[]): Pick<Address, 'port' | 'portGiven'> {
  const port = parsePort(given);
  return { port: port ?? words.map(usualPort).find(Boolean) ?? null, portGiven: port !== undefined };
}

function inUrls(value: string): Omit<Address, 'variable'>[] {
  // A password may hold anything, a comma and a scheme too, so only a value without one is read as a list.
  const urls = value.includes('@') ? [value] : value.split(/[,;\s](?=[a-z][\w+]{0,30}:\/\/)/i);
  return urls.flatMap((url) => {
    const [, scheme, rest] = /^(?:jdbc:)?([a-z][\w.-]*)(?:\+[\w+]+)?:\/\/(.*)$/is.exec(url) ?? [];
    if (!scheme || rest === undefined || /^(unix|file|sqlite3?|s3|gs|npipe)$/i.test(scheme)) return [];
    const [hosts = ''] = rest.slice(rest.lastIndexOf('@') + 1).split(/[/?#;\s]/);
    return splitHosts(hosts, fallbackPort(undefined, [scheme.toLowerCase()]));
  });
}

function inValue(variable: string, value: string, variables: Map<string, string>): Omit<Address, 'variable'>[] {
  const words = variable
    .toLowerCase()
    .replace(/^pghost/, 'pg')
    .split('_');
  const goAddress = /@tcp\(([^()]+)\)\/[^@]*$/.exec(value)?.[1];
  if (goAddress) return splitHosts(goAddress, fallbackPort(undefined, ['mysql']));
  if (value.includes('://')) return inUrls(value);
  const [, server, portAfterComma] =
    /(?:^|[;\s])(?:host|server|data source)=(?:tcp:)?([\w.:-]+)(?:,(\d+))?(?:[;\s]|$)/i.exec(value) ?? [];
  if (server)
    return splitHosts(server, fallbackPort(portAfterComma ?? /(?:^|[;\s])port=(\d+)/i.exec(value)?.[1], words));
  if (!HOST_VARIABLE.test(variable.toUpperCase())) return [];
  const sibling = variable.replace(/(HOST(NAME)?|ADDR(ESS)?|SERVER)$/i, (word) =>
    word === word.toLowerCase() ? 'port' : 'PORT',
  );
  return splitHosts(value, fallbackPort(sibling === variable ? undefined : variables.get(sibling), words));
}

/** From the engine's `NAME=value` lines. */
export const parseEnvironment = (lines: string[]): Map<string, string> =>
  new Map(
    lines
      .filter((line) => line.includes('='))
      .map((line) => [line.slice(0, line.indexOf('=')), line.slice(line.indexOf('=') + 1)]),
  );

/** The hosts that a container is told to connect to. A rule shows one only if it is a name or address of this host. */
export function addressesIn(variables: Map<string, string>): Address[] {
  return [...variables].flatMap(([variable, value]) => {
    const name = variable.toUpperCase();
    const isCandidate = /^[\w.-]{1,200}$/.test(name) && value.length <= LONGEST_VALUE;
    if (!isCandidate || SECRET_VARIABLE.test(name) || NOT_DIALLED.test(name)) return [];
    return inValue(variable, value.trim(), variables).map((address) => ({ variable, ...address }));
  });
}
