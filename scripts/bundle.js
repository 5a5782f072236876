import { build } from 'esbuild';
import { unusedDockerodeModules } from './unused-modules.js';

const common = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  minifyWhitespace: true,
  minifySyntax: true,
  logLevel: 'warning',
};

await Promise.all([
  build({
    ...common,
    entryPoints: ['server/cli/main.ts'],
    outfile: 'dist/cli.js',
    format: 'esm',
    external: ['next'],
    alias: unusedDockerodeModules,
    // The bundled CommonJS packages expect `require`.
    banner: {
      js: "#!/usr/bin/env node\nimport { createRequire as requireFrom } from 'node:module';\nconst require = requireFrom(import.meta.url);",
    },
  }),
  build({ ...common, entryPoints: ['server/agent/main.ts'], outfile: 'dist/agent.cjs', format: 'cjs' }),
]);
