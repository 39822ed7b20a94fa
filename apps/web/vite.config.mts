import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: here('.'),
  // Relative addresses let a proxy serve the app under any path.
  base: './',
  plugins: [react()],
  resolve: { alias: [{ find: /^@charline\/([^/]+)(.*)$/, replacement: `${here('../../libs')}/$1/src$2` }] },
  build: {
    outDir: here('../../dist/web'),
    emptyOutDir: true,
    chunkSizeWarningLimit: 700,
    license: { fileName: 'licenses.md' },
  },
});
