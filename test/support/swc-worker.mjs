import { readFileSync, writeSync } from 'node:fs'
import { transformSync } from '@swc/core'

const results = JSON.parse(readFileSync(0, 'utf8')).map(([code, options]) => {
  try {
    return { output: transformSync(code, options).code }
  } catch (error) {
    return { error: error.message }
  } finally {
    writeSync(2, '\0')
  }
})
console.log(JSON.stringify(results))
