import { isBuiltin } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';
import { root } from './run.js';

// The first folder that holds a file decides.
const layers = [
  { folder: 'lib', imports: ['lib'], node: false },
  { folder: 'components', imports: ['components', 'lib'], node: false },
  { folder: 'app/api', imports: ['app/api', 'server', 'lib'], node: true },
  { folder: 'app', imports: ['app', 'components', 'lib'], node: false },
  { folder: 'server/tar', imports: ['server/tar', 'lib'], node: true, packages: false },
  { folder: 'server/agent', imports: ['server/agent', 'server/tar', 'lib'], node: true, packages: false },
  { folder: 'server', imports: ['server', 'server/tar', 'lib'], node: true },
];

const isIn = (path, folder) => path === folder || path.startsWith(`${folder}/`);
const layerOf = (path) => layers.find(({ folder }) => isIn(path, folder));
const fromRoot = (path) => relative(root, path).split(sep).join('/');

function checkPackage(file, layer, name, typesOnly) {
  if (isBuiltin(name)) return layer.node ? undefined : `${layer.folder}/ runs in the browser, which has no ${name}.`;
  if (/^(dockerode|docker-modem)(\/|$)/.test(name) && !isIn(file, 'server/engine')) {
    return `Only server/engine/ talks to ${name}.`;
  }
  return layer.packages === false && !typesOnly ? `${layer.folder}/ imports no packages.` : undefined;
}

function checkFile(layer, target, typesOnly) {
  if (target === 'package.json') return undefined;
  const folder = layerOf(target)?.folder;
  if (folder === 'server/agent' && layer.imports.includes('server')) {
    const isShared = typesOnly || isIn(target, 'server/agent/protocol');
    return isShared ? undefined : 'The agent runs in a helper: import only its types or server/agent/protocol/.';
  }
  if (layer.imports.includes(folder)) return undefined;
  return `${layer.folder}/ imports only from ${layer.imports.map((name) => `${name}/`).join(', ')}.`;
}

/** Why `file` (relative to the root) may not import `specifier`, or undefined if it may. */
export function violation(file, specifier, typesOnly = false) {
  const layer = layerOf(file);
  if (!layer) return undefined;
  if (specifier.startsWith('@/')) return checkFile(layer, fromRoot(resolve(root, specifier.slice(2))), typesOnly);
  if (specifier.startsWith('.')) return checkFile(layer, fromRoot(resolve(root, dirname(file), specifier)), typesOnly);
  return checkPackage(file, layer, specifier, typesOnly);
}

/** An ESLint rule. It resolves paths, which `no-restricted-imports` does not, so `../` is no way around it. */
export const importBoundaries = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const file = fromRoot(context.filename);
    const check = ({ source, importKind, exportKind }) => {
      if (typeof source?.value !== 'string') return;
      const message = violation(file, source.value, (importKind ?? exportKind) === 'type');
      if (message) context.report({ node: source, message });
    };
    return { 'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration': check };
  },
};
