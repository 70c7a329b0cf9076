import { readdirSync } from 'node:fs'
import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

const NODE = '^node:'
const ELECTRON = '^electron$'
const folders = (...names) => `^\\..*/(${names.join('|')})/`

/** Imports point one way: hosts → services → solver, store, exchange → shared; renderer → shared. */
const layer = (files, ...forbidden) => ({
  files: [files],
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: forbidden.map((regex) => ({ regex, message: 'See the layers in docs/architecture.md.' })) },
    ],
  },
})
const below = (...siblings) => folders('hosts', 'services', 'renderer', 'preload', ...siblings)
const pure = (files, ...forbidden) =>
  layer(files, NODE, ELECTRON, '^(vue|pinia)$', folders('main', 'renderer', 'preload'), ...forbidden)

/** Each folder of `shared/` imports only those before it, so there is no circle. */
const SHARED = [
  'messages',
  'model',
  'timeline',
  'shortages',
  'cells',
  'editing',
  'planning',
  'analysis',
  'simulation',
  'rates',
  'operations',
  'hand-over',
  'link',
  'what-if',
]
const feature = (name, place) =>
  pure(`src/shared/${name}/**`, `^(\\.\\./)+(${[...SHARED.slice(place + 1), 'api'].join('|')})(/|\\.ts)`)

const page = (files, ...forbidden) => layer(files, NODE, ELECTRON, folders('main', 'preload'), ...forbidden)

/** Screens share code through `components/` and `stores/` alone. */
const SCREENS = readdirSync(new URL('src/renderer/screens', import.meta.url))
const screen = (name) =>
  page(
    `src/renderer/screens/${name}/**`,
    folders('app'),
    `^(\\.\\./)+(screens/)?(${SCREENS.filter((other) => other !== name).join('|')})/`,
  )

export default defineConfig(
  { ignores: ['out', 'dist', 'coverage'] },
  js.configs.recommended,
  ts.configs.strict,
  vue.configs['flat/recommended'],
  prettier,
  {
    languageOptions: {
      globals: { ...globals.node, ...globals.browser },
      parserOptions: { parser: ts.parser },
    },
    rules: {
      eqeqeq: 'error',
      // Native dialogs throw or leave inputs dead under Electron on Windows.
      'no-alert': 'error',
      'vue/no-v-html': 'error',
      // Typed optional props say as much.
      'vue/require-default-prop': 'off',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  { files: ['tests/**', 'benchmarks/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  pure('src/shared/**'),
  SHARED.map(feature),
  page('src/renderer/**'),
  page('src/renderer/{components,stores}/**', folders('screens', 'app')),
  // Stores use the common components, so those cannot use the stores.
  page('src/renderer/components/common/**', folders('screens', 'app', 'stores')),
  SCREENS.map(screen),
  layer('src/preload/**', NODE, folders('main', 'renderer')),
  layer('src/main/solver/**', ELECTRON, below('store', 'exchange')),
  layer('src/main/store/**', ELECTRON, below('solver', 'exchange')),
  layer('src/main/exchange/**', ELECTRON, below('solver', 'store')),
  layer('src/main/link/**', ELECTRON, below('solver', 'store')),
  layer('src/main/services/**', ELECTRON, folders('hosts', 'renderer', 'preload')),
  layer('src/main/hosts/**', folders('renderer', 'store', 'solver', 'exchange')),
)
