// The build puts this in the place of `@babel/parser`. To `import` that CommonJS file, Node would first scan all of
// it for the names of its exports, which is a third of the command's start-up.
import { createRequire } from 'node:module'
import type * as Parser from '@babel/parser'

export const { parse } = createRequire(import.meta.url)('@babel/parser') as typeof Parser
