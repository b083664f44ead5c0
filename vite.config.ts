import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { licences } from './scripts/vite/licences.ts';
import { offline } from './scripts/vite/offline.ts';
import { securityPolicy } from './scripts/vite/security-policy.ts';
import { slimMonaco } from './scripts/vite/slim-monaco.ts';
import { wasmBytes } from './scripts/wasm-bytes.ts';

const notices = licences();

export default defineConfig({
  // Relative addresses let the site work from any sub-path.
  base: './',
  plugins: [
    react(),
    wasmBytes(),
    slimMonaco(),
    securityPolicy(),
    notices.collect(),
    notices.write,
    offline(),
  ],
  // Packages that the development server finds late make it reload the page.
  optimizeDeps: {
    entries: ['index.html', 'workers/*.ts'],
    // Only their WebAssembly is imported, which is no module to prepare.
    exclude: ['web-tree-sitter', 'tree-sitter-python', 'tree-sitter-java'],
  },
  worker: {
    format: 'es',
    plugins: () => [wasmBytes(), notices.collect()],
    // Vite drops comments from the page's scripts, but not from a worker's. The notices are in licences.txt.
    rolldownOptions: {
      output: {
        // The first screen needs these with all that they import. As one file each, they load sooner and compress better.
        codeSplitting: {
          groups: [
            { name: 'default-engine', test: /languages[\\/]rml[\\/]engine\.ts$/ },
            { name: 'default-services', test: /languages[\\/]rml[\\/]services[\\/]index\.ts$/ },
          ],
        },
        comments: false,
      },
    },
  },
  build: {
    outDir: 'dist/site',
    chunkSizeWarningLimit: 4000,
    // Every browser that can run the page preloads modules by itself.
    modulePreload: { polyfill: false },
    // Radix passes every function to a helper that sets its name, which would keep even the unused ones.
    rolldownOptions: { treeshake: { manualPureFunctions: ['__name'] } },
  },
});
