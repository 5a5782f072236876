// Bundled in place of the modules listed in scripts/unused-modules.js.
export {};
