import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { compilers, root } from './support/compile'

const URL_NAMESPACE = '6ba7b811-9dad-11d1-80b4-00c04fd430c8'

function uuidV5(text, namespace) {
  const bytes = createHash('sha1').update(namespace.replaceAll('-', ''), 'hex').update(text).digest()
  bytes[6] = (bytes[6] & 0x0f) | 0x50
  bytes[8] = (bytes[8] & 0x3f) | 0x80
  return bytes.toString('hex').replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, '$1-$2-$3-$4-$5')
}

test.each(Object.keys(compilers))('%s gives the id that docs/contributing/ids.md defines', (compiler) => {
  const page = readFileSync(join(root, 'docs/contributing/ids.md'), 'utf8')
  const [, queryFn] = /`(\(\) => getUser.*?)`/.exec(page)
  const structure = /^\(query [^`]+\)$/m.exec(page)[0].replace('\n', ' ')
  const source = `import { getUser } from './api'\nexport const use = (id, field) => useQuery({ queryFn: ${queryFn} })`
  const id = uuidV5(`src/user.ts\n${structure}`, uuidV5('query-autokey', URL_NAMESPACE))
  expect(compilers[compiler](source, 'src/user.ts', {})).toContain(id)
})
