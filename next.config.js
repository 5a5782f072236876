import { unusedDockerodeModules } from './scripts/unused-modules.js';

/** @type {import('next').NextConfig} */
const config = {
  // Archives are compressed already, and live streams must not be buffered.
  compress: false,
  poweredByHeader: false,
  images: { unoptimized: true },
  // `npm run typecheck` does this; repeating it would slow every first start.
  typescript: { ignoreBuildErrors: true },
  experimental: {
    // Loading every route up front would cost each start a second, and memory for routes that are never called.
    preloadEntriesOnStart: false,
    // Writing that cache takes a quarter of the first build, and most checkouts are built once.
    turbopackFileSystemCacheForBuild: false,
  },
  turbopack: { root: import.meta.dirname, resolveAlias: unusedDockerodeModules },
};

export default config;
