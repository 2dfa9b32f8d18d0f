import { namesSecret } from '../../../packages/runtime/src/secrets'
import { code } from '../spelling'
import { query, queryRunning } from './query'

const PREFIXES = ['', '', 'aws', 'x', 'client']
const STEMS =
  `authorization,authorisation,password,passwd,cookie,cookies,secret,credential,credentials,access token,
refresh token,auth token,oauth token,session token,id token,api key,api keys`.split(/,\n?/)
const SUFFIXES = ['', '', 'key', 'token', 'header', 'value', 'access key', 'access token']

const CASES = [
  (name) => name.replace(/ (.)/g, (_, letter) => letter.toUpperCase()),
  (name) => name.replaceAll(' ', '_'),
  (name) => name.replaceAll(' ', '_').toUpperCase(),
  (name) => name.replaceAll(' ', '-'),
  (name) => name.replaceAll(' ', ''),
  (name) => name.replaceAll(' ', '.'),
  (name) => `user[${name.replaceAll(' ', '_')}]`,
]

/** A name under which the runtime digests a text. */
export function secretName({ pick }) {
  const name = pick(CASES)([pick(PREFIXES), pick(STEMS), pick(SUFFIXES)].join(' ').trim())
  return namesSecret(name) ? name : 'password'
}

export function secretField(generator, [a]) {
  const [token, holder, helper, given] = Array.from({ length: 4 }, generator.hidden)
  const name = secretName(generator)
  const field = /^\w+$/.test(name) ? name : `'${name}'`
  const made = (value) => code`open({ ${field}: ${generator.pick([value, code`\`Basic \${${value}}\``])} })`
  const sent = code`return list(${holder}, ${a})`
  const {
    top,
    above = '',
    inside,
    isFollowed = true,
  } = generator.pick([
    { inside: code`const ${holder} = ${made(token)}` },
    { inside: code`const ${holder} = new Connection({ x: { ${field}: ${token} } })` },
    { inside: code`const ${holder} = {}; ${holder}['${name}'] = ${token}` },
    { inside: code`const ${holder} = new URLSearchParams(); ${holder}.set('${name}', ${token})` },
    { above: code`const ${helper} = () => ${made(token)};\n`, inside: code`const ${holder} = ${helper}()` },
    {
      above: code`function ${helper}() { return ${made(token)} }\n`,
      inside: code`const ${holder} = ${helper}()`,
    },
    // A secret that reaches its field through a parameter may be warned about instead.
    {
      top: code`const sign = (${given}) => ${made(given)}`,
      inside: code`const ${holder} = sign(${token})`,
      isFollowed: false,
    },
  ])
  return {
    top,
    body: code`const ${token} = useToken();\n${above}${queryRunning(generator, code`${inside}; ${sent}`)}`,
    expected: { hidesSecrets: isFollowed },
  }
}

/** Only its name says that the argument is a secret. The key may hold it, but not in silence. */
export function secretArgument(generator, [a]) {
  const variable = generator.pick(['STRIPE_KEY', 'TMDB_KEY', 'OPENAI_API_KEY', 'GITHUB_TOKEN', 'JWT_SECRET'])
  const [above, secret] = generator.pick([
    ['', `env.${variable}`],
    ['', `process.env.${variable}`],
    ['', `import.meta.env.VITE_${variable}`],
    ['', `process.env['${variable}']`],
    [`const { ${variable} } = env;\n`, variable],
    ['const auth = { ...useKeys() };\n', 'auth.token'],
    ['const auth = useKeys();\n', 'auth?.token'],
    ['const authHeader = useKeys().token;\n', 'authHeader'],
    ['const { authHeader } = useKeys();\n', 'authHeader'],
  ])
  const argument = generator.pick([secret, `{ x: ${secret} }`, `[${secret}]`, `\`/?k=\${${secret}}\``])
  return {
    body: [above, query(code`queryFn: () => ${generator.pick(['list', 'backend.find'])}(${a}, ${argument})`)],
  }
}
