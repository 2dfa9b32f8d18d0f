// Builds many components at once: what is said of one, or fails in it, is recorded and stops no other.
import { writeFileSync } from 'node:fs'
import { basename } from 'node:path'

const nameOf = (id) => /^(Case\d+)\.\w+$/.exec(basename(id))?.[1]

function catching(plugin, record, stubFor) {
  const hook = plugin.transform
  if (!hook) return plugin
  const original = hook.handler ?? hook
  async function handler(code, id, ...rest) {
    if (!nameOf(id)) return original.call(this, code, id, ...rest)
    const warn = (warning) => record(id, warning, false)
    try {
      return await original.call(Object.create(this, { warn: { value: warn } }), code, id, ...rest)
    } catch (error) {
      record(id, error, true)
      return { code: stubFor(id), map: null }
    }
  }
  if (hook.handler) hook.handler = handler
  else plugin.transform = handler
  return plugin
}

/** The config of Vite for the components in `folder`. NODE_ENV says which mode. */
export function recordingConfig({ folder, entries, runtime, autokey, compilers }) {
  const mode = process.env.NODE_ENV
  const notes = []
  const note = (isOurs) => (id, { message }, isFatal) => notes.push({ name: nameOf(id), message, isOurs, isFatal })
  const emptyComponent = (id) => (id.endsWith('.vue') ? '<template><p /></template>' : '')
  const recorder = {
    name: 'recorder',
    enforce: 'pre',
    resolveId: (source, importer) => (source === 'query-autokey' && importer !== runtime ? runtime : undefined),
    transform: {
      order: 'post',
      handler: (_code, id) => (notes.some(({ name, isFatal }) => isFatal && name === nameOf(id)) ? '' : undefined),
    },
    closeBundle: () => writeFileSync(`${folder}/${mode}/notes.json`, JSON.stringify(notes)),
  }
  return {
    configFile: false,
    mode,
    logLevel: 'error',
    plugins: [
      recorder,
      ...[...autokey].map((plugin) => catching(plugin, note(true), emptyComponent)),
      ...compilers.flat().map((plugin) => catching(plugin, note(false), () => '')),
    ],
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    build: {
      outDir: `${folder}/${mode}`,
      target: 'esnext',
      minify: false,
      reportCompressedSize: false,
      rollupOptions: {
        input: entries.map((entry) => `${folder}/${entry}`),
        output: { entryFileNames: '[name].js', chunkFileNames: '[name].shared.js' },
        shimMissingExports: true,
      },
    },
  }
}
