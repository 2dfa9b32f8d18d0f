// An old Turbopack reads whatever a loader returns as JavaScript, so the app's own TypeScript removes the types.
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import type TypeScript from 'typescript'
import type { LoaderContext } from 'webpack'

function typeScriptFor(file: string): typeof TypeScript {
  for (const place of [`${process.cwd()}/`, file]) {
    try {
      return createRequire(place)('typescript') as typeof TypeScript
    } catch {
      // It is not installed there.
    }
  }
  throw new Error(
    `query-autokey/next needs TypeScript for ${file} under the Turbopack of this version of Next. ` +
      'Fix: Install typescript, or run Next without Turbopack.',
  )
}

function optionsFor(ts: typeof TypeScript, root: string): TypeScript.CompilerOptions {
  const file = ts.findConfigFile(root, ts.sys.fileExists)
  const { config = {} } = file ? ts.readConfigFile(file, ts.sys.readFile) : {}
  const host = { ...ts.sys, readDirectory: () => [] }
  const { options } = ts.parseJsonConfigFileContent(config, host, dirname(file ?? root))
  // The app's config decides what decorators and imports mean. All other syntax is left to Turbopack.
  const { experimentalDecorators, emitDecoratorMetadata, useDefineForClassFields, verbatimModuleSyntax } =
    options
  return {
    ...{ experimentalDecorators, emitDecoratorMetadata, useDefineForClassFields, verbatimModuleSyntax },
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.ESNext,
    jsx: ts.JsxEmit.Preserve,
    sourceMap: true,
    inlineSources: true,
  }
}

let compilerOptions: TypeScript.CompilerOptions | undefined

export default function loader(this: LoaderContext<object>, code: string, map?: string): void {
  const fileName = this.resourcePath
  if (!/\.[cm]?tsx?$/.test(fileName)) return this.callback(null, code, map)
  const ts = typeScriptFor(fileName)
  compilerOptions ??= optionsFor(ts, process.cwd())
  const { outputText, sourceMapText = '{}' } = ts.transpileModule(code, { fileName, compilerOptions })
  const text = outputText.replace(/\/\/# sourceMappingURL=.*$/, '')
  this.callback(null, text, { ...JSON.parse(sourceMapText), sources: [fileName] })
}
