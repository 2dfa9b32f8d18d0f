import { createRequire } from 'node:module'
import type * as Parser from '@babel/parser'
import type { Program } from '@babel/types'
import { parseWithBabel } from './parse-babel'

export type { Program }

// `import` would first scan this large CommonJS file for its exports, which takes three times as long as loading it.
const { parse } = createRequire(import.meta.url)('@babel/parser') as typeof Parser

/** Throws the parser's `SyntaxError`, which has a `loc`, when no dialect fits. */
export const parseProgram = (code: string, filename: string): Program => parseWithBabel(parse, code, filename)
