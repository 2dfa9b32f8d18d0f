import { code } from '../spelling'

/** The statement that ends a scene. */
export const query = (options) => code`return [useQuery({ ${options} })]`

/** Ends a scene with a query whose function runs `statements`, in one of the places where a function can stand. */
export function queryRunning(generator, statements, key = '') {
  const fn = generator.hidden()
  return generator.pick([
    query(code`${key}queryFn: async () => { ${statements} }`),
    query(code`${key}async queryFn() { ${statements} }`),
    code`const ${fn} = async () => { ${statements} };\n${query(code`${key}queryFn: ${fn}`)}`,
    code`async function ${fn}() { ${statements} }\n${query(code`${key}queryFn: () => ${fn}()`)}`,
    code`const ${fn} = useCallback(async () => { ${statements} }, []);\n${query(code`${key}queryFn: ${fn}`)}`,
  ])
}
