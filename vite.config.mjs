import { defineConfig } from 'vite';

// Builds the staff workspace. src/http/staff.ts serves the result.
export default defineConfig({
  root: 'src/workspace',
  base: './',
  logLevel: 'warn',
  build: {
    outDir: '../../dist/workspace',
    emptyOutDir: true,
    // The page's content policy allows no data: URLs for what it loads.
    assetsInlineLimit: 0,
    license: { fileName: 'licences.md' },
    chunkSizeWarningLimit: 1000,
    rolldownOptions: {
      // Libraries mark their modules with "use client" for server-side React, which the workspace does not use.
      onwarn: (warning, warn) => warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning),
    },
  },
});
