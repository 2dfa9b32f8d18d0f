import { parseModuleOrComponent, templateErrors } from '../src'

const IMPORTS =
  "import { keyOf, under, keyOf as key } from 'query-autokey'; import * as autokey from 'query-autokey'"
const SCRIPT = `${IMPORTS}\nconst own = { a: keyOf(getUser) }`
const FILES = {
  vue: (markup) => `<template>\n${markup}\n</template>\n<script setup>${SCRIPT}</script>`,
  svelte: (markup) => `<script>${SCRIPT}</script>\n${markup}`,
  astro: (markup) => `---\n${SCRIPT}\n---\n${markup}`,
}

/** The text at the position of each error. */
function errorsIn(extension, markup) {
  const [code, filename] = [FILES[extension](markup), `Page.${extension}`]
  const errors = templateErrors(code, filename, parseModuleOrComponent(code, filename))
  return errors.map(({ node: { source } }) => code.slice(source.start, source.end))
}

test.each([
  ['vue', '<a @click="client.invalidateQueries({ queryKey: keyOf(getUser) })" />', 'keyOf'],
  ['vue', `<a v-on:click.once='drop(key(() => getUser("1")))' />`, 'key'],
  ['vue', "<p>It's {{ autokey.keyOf(getUser) }}</p>", 'autokey.keyOf'],
  ['vue', '<Child :make="keyOf" />', 'keyOf'],
  ['vue', '<Child :key-list="[...keyOf(getUser), 1]" />', 'keyOf'],
  ['vue', 'a(@click="prefetch({ queryKey: under(\'a\'), queryFn })")', 'under'],
  [
    'svelte',
    "<p>It's {a ? '}' : b}</p><a onclick={() => { drop({ queryKey: keyOf(getUser) }) }}>It's</a>",
    'keyOf',
  ],
  ['svelte', '{#if a}{@const b = a ? keyOf(getUser) : []}{/if}', 'keyOf'],
  ['svelte', '<a title="a {`${keyOf(getUser)}`}" />', 'keyOf'],
  ['svelte', '<Child {keyOf} />', 'keyOf'],
  ['astro', "<Island queryKey={under('a')} />", 'under'],
])('in %s, %s is an error at %s', (extension, markup, text) => {
  expect(errorsIn(extension, markup)).toEqual([text])
})

test.each([
  ['vue', '<p title="keyOf(a)">Call keyOf(a) under (a) <!-- {{ keyOf(a) }} --></p>'],
  ['vue', '<a v-for="under in a" :b="{ keyOf: under }" @click="a.keyOf(\'keyOf(a)\')" />'],
  ['svelte', '<p>{a} keyOf(a) {/* keyOf(a) */ b}</p><style>a { b: under(1) }</style>'],
  ['astro', '{a.map((b) => <p>It is under {b}</p>)}<script>keyOf(a)</script>'],
])('in %s, %s is no error', (extension, markup) => {
  expect(errorsIn(extension, markup)).toEqual([])
})
