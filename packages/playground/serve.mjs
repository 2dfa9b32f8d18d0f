// `npm run playground -- [port]`. The page is built from the sources, so it waits for no Wasm build.
import { say } from '../../scripts/commands.mjs'
import { install } from '../../scripts/install.mjs'

/** @param {string | undefined} argument */
function portFrom(argument) {
  if (argument === undefined) return undefined
  if (/^\d+$/.test(argument) && Number(argument) <= 65535) return Number(argument)
  throw new Error(`"${argument}" is not a port. Run npm run playground -- 8080, or leave the port out.`)
}

try {
  const port = portFrom(process.argv[2])
  install('packages')
  // In a fresh clone, esbuild is there only now.
  const { servePlayground } = await import('./build.mjs')
  const { url } = await servePlayground({ port })
  console.log(`The playground is at ${url}/`)
} catch (error) {
  say(error instanceof Error ? error.message : String(error))
  process.exitCode = 1
}
