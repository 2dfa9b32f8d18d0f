import { fileURLToPath } from 'node:url'
import { context } from 'esbuild'
import { writeManual } from './manual.mjs'

const here = fileURLToPath(new URL('.', import.meta.url))

/**
 * Builds the page into `outdir` and serves those files on this machine only. Each request rebuilds the page's code.
 * @param {{ outdir?: string, port?: number }} settings Without a port, the first free one from 8000.
 */
export async function servePlayground({ outdir = `${here}dist`, port }) {
  const builder = await context({
    absWorkingDir: here,
    entryPoints: ['src/index.html', 'src/main.ts', 'src/style.css', 'src/manual.css'],
    loader: { '.html': 'copy' },
    outdir,
    bundle: true,
    minify: true,
    // Unlike a module, a classic script also loads from a `file:` URL.
    format: 'iife',
    target: 'es2022',
  })
  try {
    await builder.rebuild()
    writeManual(outdir)
    const server = await builder.serve({ host: '127.0.0.1', port, servedir: outdir })
    return { url: `http://127.0.0.1:${server.port}`, stop: () => builder.dispose() }
  } catch (error) {
    await builder.dispose()
    throw error
  }
}
