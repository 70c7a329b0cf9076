import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import { thirdPartyLicences } from './scripts/licences.ts'

const licences = thirdPartyLicences('out/THIRD-PARTY-LICENCES.txt')

// electron-vite declares `require` in every chunk that uses it. So does fflate, and twice is a syntax error.
const oneRequire = {
  name: 'one-require',
  transform: {
    filter: { id: /node_modules\/fflate\// },
    handler: (code: string) => code.replace(/^var require = .*$/m, ''),
  },
}

export default defineConfig({
  main: {
    plugins: [licences, oneRequire],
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
