// What differs in a .vue, .svelte or .astro file.
import type { Module } from '@query-autokey/project'

/** What a component has outside its scripts, where the outline sees no use of a name. */
export const markupOf = ({ path, code }: Module): string =>
  /\.(vue|svelte)$/.test(path)
    ? code.replace(/<script\b[^]*?<\/script>/g, '')
    : /\.astro$/.test(path)
      ? code.replace(/^\s*---[^]*?\n---/, '')
      : ''

export const isTypeScript = ({ path, code }: Module): boolean =>
  /\.([cm]?tsx?|astro)$/.test(path) ||
  (/\.(vue|svelte)$/.test(path) && /<script\b[^>]*\blang=["']ts/.test(code))
