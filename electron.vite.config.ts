import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import { thirdPartyLicences } from './scripts/licences.ts'

const licences = thirdPartyLicences('out/THIRD-PARTY-LICENCES.txt')

export default defineConfig({
  main: {
    plugins: [licences],
    build: {
      rolldownOptions: {
        input: { index: 'src/main/index.ts', cli: 'src/main/hosts/cli/index.ts' },
        // Chunks lie beside the entries, so that paths relative to a module hold wherever it is bundled.
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    // A sandboxed preload cannot be an ES module.
    build: { rolldownOptions: { output: { format: 'cjs' } } },
  },
  renderer: {
    plugins: [vue(), licences],
    // The page is read from disk, so the size of a chunk matters little.
    build: { minify: true, chunkSizeWarningLimit: 4000 },
  },
})
