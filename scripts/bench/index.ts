// npm run bench -- [part ...]
import { cpus } from 'node:os'
import { measureAdopt } from './adopt'
import { measureCommand, measureLintPeer } from './command'
import { measureCommandGrowth } from './command-growth'
import { measureGrowth } from './growth'
import type { Figure } from './measure'
import { measureBabel, measureWasm } from './ra-core'
import { measureKeys, measureSize } from './runtime'
import { measureStrings } from './strings'
import { measureVite } from './vite'

const PARTS: Record<string, () => Figure[]> = {
  babel: measureBabel,
  wasm: measureWasm,
  vite: measureVite,
  growth: measureGrowth,
  keys: measureKeys,
  strings: measureStrings,
  size: measureSize,
  command: measureCommand,
  'command-growth': () => [...measureCommandGrowth('check'), ...measureCommandGrowth('adopt')],
  adopt: measureAdopt,
  eslint: measureLintPeer,
}

function main(wanted: string[]): void {
  const unknown = wanted.find((name) => !Object.hasOwn(PARTS, name))
  if (unknown) {
    console.error(`There is no part \`${unknown}\`. Choose from: ${Object.keys(PARTS).join(', ')}.`)
    process.exitCode = 2
    return
  }
  console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}\n`)
  console.log('| Measure | Result | Target |\n| --- | --- | --- |')
  for (const name of wanted.length > 0 ? wanted : Object.keys(PARTS)) {
    for (const { measure, value, target } of PARTS[name]?.() ?? []) {
      const verdict = target === undefined ? 'none' : `${target}${value <= target ? '' : ', missed'}`
      console.log(`| ${measure} | ${value.toFixed(value < 2 ? 3 : 1)} | ${verdict} |`)
    }
  }
}

main(process.argv.slice(2))
