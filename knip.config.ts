// An entry is a file that is started by its path. Whatever no entry leads to is dead. The lint's second run starts
// only from what is published, or marked with `!`, and so finds the exports that only tests use.
const TESTS = '**/*.test.{ts,tsx}'

/** An export of a private package's `index.ts` counts only if another package imports it. */
const library = { includeEntryExports: true }

/** `apps` are compiled by a test, and never imported. They and the tools name their dependencies only in text. */
const tests = (entry: string[] = [], apps: string[] = []) => ({
  entry: [TESTS, ...entry],
  ignore: apps,
  ignoreDependencies: [/./],
})

export default {
  // These are apps.
  ignoreWorkspaces: ['examples/*'],
  // Jest reads this path from the root.
  ignoreUnresolved: ['./test/app/support/environment.mjs'],
  workspaces: {
    '.': {
      entry: [`test/${TESTS}`, 'test/release/record.ts', 'test/support/swc-worker.mjs'],
      project: [
        '*.mjs',
        'scripts/**',
        'test/**/*.{ts,tsx,mjs}',
        // Apps and recorded code, which tests hand to other tools.
        '!test/{hosts/*,eject/typed,release/{format-*,moved,programs,samples}}/**',
      ],
      // Tests name these in a Babel config, or read them from the disk.
      ignoreDependencies: [/^@babel\/preset-/, 'babel-plugin-react-compiler', 'ra-core', 'react-dom'],
    },
    'packages/*': library,
    'packages/babel-plugin': {},
    'packages/bundlers': {
      entry: [
        'src/{vite,webpack,rspack,rollup,esbuild,next,metro,nuxt,jest,register}.ts!',
        'src/{loader,types-loader,metro-worker,metro-babel,register-hooks}.ts!',
      ],
    },
    'packages/cli': {},
    'packages/eslint-plugin': {},
    'packages/playground': { entry: ['src/main.ts!', 'test/screenshot.ts'] },
    'packages/runtime': { entry: ['src/types/keyless.d.cts!'] },
    'test/*': tests(),
    'test/app': tests(
      ['support/environment.mjs', 'ra-core/{jest.config.mjs,resolver.cjs,setup.ts}'],
      ['**/src/**'],
    ),
    'test/app-legacy': tests([], ['src/**']),
    'test/eslint': tests(['worker.mjs']),
    'test/search': { entry: [TESTS, 'worker.ts'] },
    'test/tools': tests(['support/bundle.mjs'], ['{app,covered}/**']),
    'test/types': tests([], ['cases/**']),
  },
}
