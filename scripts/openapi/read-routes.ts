import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import type { RouteHandler, RouteSpec } from '../../server/http/route';

const ROOT = join(import.meta.dirname, '../..');
const API = join(ROOT, 'app/api');
const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

export interface Route {
  method: string;
  /** As OpenAPI writes it: `/api/volumes/{name}`. */
  path: string;
  /** Missing on a route that needs no token. */
  spec?: RouteSpec<unknown, unknown, unknown>;
  /** The comment above the handler. */
  summary: string;
  /** Its `@takes` and `@sends` tags: the media types of a body and of a reply that are not plain JSON. */
  takes?: string;
  sends?: string;
  /** What the handler returns, if that is JSON of a known shape. */
  reply?: ts.Type;
}

function replyType(checker: ts.TypeChecker, { valueDeclaration }: ts.Symbol): ts.Type | undefined {
  const call =
    valueDeclaration && ts.isVariableDeclaration(valueDeclaration) ? valueDeclaration.initializer : undefined;
  const handler = call && ts.isCallExpression(call) ? call.arguments[1] : undefined;
  const returned = handler && checker.getTypeAtLocation(handler).getCallSignatures()[0]?.getReturnType();
  const reply = returned && checker.getAwaitedType(returned);
  if (!reply?.getProperty('headers')) return reply;
  const json = reply.getProperty('jsonBody');
  return json && checker.getTypeOfSymbol(json).getNonNullableType();
}

export async function readRoutes(): Promise<{ checker: ts.TypeChecker; routes: Route[] }> {
  const files = readdirSync(API, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('route.ts') && !file.includes('[...'))
    .sort((a, b) => (dirname(a) < dirname(b) ? -1 : 1));
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), (path) => ts.sys.readFile(path));
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const program = ts.createProgram(
    files.map((file) => join(API, file)),
    options,
  );
  const checker = program.getTypeChecker();
  const routes: Route[] = [];
  for (const file of files) {
    const handlers = (await import(join(API, file))) as Record<string, Partial<RouteHandler> | undefined>;
    const source = program.getSourceFile(join(API, file));
    const exports = source && checker.getSymbolAtLocation(source)?.exports;
    for (const method of METHODS) {
      const symbol = exports?.get(ts.escapeLeadingUnderscores(method));
      if (!symbol) continue;
      const tag = (name: string) => symbol.getJsDocTags().find((each) => each.name === name)?.text?.[0]?.text;
      routes.push({
        method,
        path: `/api/${dirname(file).replace(/\[(\w+)\]/g, '{$1}')}`,
        spec: handlers[method]?.spec,
        summary: ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, ' '),
        takes: tag('takes'),
        sends: tag('sends'),
        reply: replyType(checker, symbol),
      });
    }
  }
  return { checker, routes };
}
