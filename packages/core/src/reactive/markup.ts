// Only the hosts that take a component whole see its markup, so this has no twin in the SWC plugin.

const WRITES = /\+\+|--|<<=|>>=|[^=!<>]=(?![=>])|^\{\s*#each/

/** Whether a Svelte component's markup may change this variable: by `bind:`, in a handler, or through `{#each}`. */
export function mayMarkupWrite(code: string, name: string): boolean {
  const markup = code.replace(/<(script|style)\b[^]*?<\/\1>/g, '')
  const mentions = (text: string): boolean => text.split(/[^\p{ID_Continue}$]+/u).includes(name)
  if (mentions(markup.match(/\bbind:[^\s=/>]+(?=[\s/>])/g)?.join() ?? '')) return true
  let [depth, start] = [0, 0]
  for (const { 0: brace, index } of markup.matchAll(/[{}]/g)) {
    if (brace === '{' && depth++ === 0) start = index
    if (brace === '{' || depth === 0 || --depth > 0) continue
    const expression = markup.slice(start, index)
    const isBound = /\bbind:\S+\s*=\s*["']?$/.test(markup.slice(Math.max(0, start - 100), start))
    if ((isBound || WRITES.test(expression)) && mentions(expression)) return true
  }
  return depth > 0
}
