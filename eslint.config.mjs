import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'

export default defineConfig(
  // Fixtures are the compiler's input and output, and many are wrong on purpose.
  globalIgnores(['**/dist', '**/target', '**/.next', '**/.cache', '**/next-env.d.ts', 'fixtures/*/*/']),
  // What a release gave stays as it was recorded.
  globalIgnores(['test/release/format-*/']),
  // Each of these is another tool's project, in which that tool writes files of its own.
  globalIgnores(['test/hosts/*/*', '!test/hosts/*/*.test.ts']),
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser, ...globals.jest } } },
  {
    files: ['packages/*/src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  { files: ['**/test/**'], rules: { '@typescript-eslint/no-extraneous-class': 'off' } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
)
