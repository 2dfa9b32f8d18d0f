// The manual as web pages beside the playground, so that its links work wherever the folder is put.
import { copyFileSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Marked } from 'marked'

const ROOT = fileURLToPath(new URL('../..', import.meta.url))

/** @param {string} path */
const asHtml = (path) => path.replace(/\.md(?=#|$)/, '.html')

/**
 * The anchor that GitHub gives a heading, which is what the pages link to.
 * @param {string} html
 */
const anchorOf = (html) =>
  html
    .replace(/<.*?>|&.*?;|[^\w -]/g, '')
    .replaceAll(' ', '-')
    .toLowerCase()

/**
 * @param {string} page
 * @param {string[]} pages
 */
function render(page, pages) {
  const marked = new Marked({
    renderer: {
      heading: (html, level) => `<h${level} id="${anchorOf(html)}">${html}</h${level}>\n`,
      link(href, _title, html) {
        const [path = ''] = href.split('#')
        if (!path || URL.canParse(href)) return false
        // The rest of the repository is not here to link to.
        return pages.includes(posix.join(page, '..', path)) ? `<a href="${asHtml(href)}">${html}</a>` : html
      },
    },
  })
  const top = '../'.repeat(page.split('/').length - 1)
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>query-autokey: ${posix.basename(page, '.md')}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${top}manual.css">
<nav><a href="${top}index.html">Playground</a> · <a href="${top}README.html">Docs</a></nav>
<main>${String(marked.parse(readFileSync(join(ROOT, page), 'utf8')))}</main>
</html>`
}

/** @param {string} outdir */
export function writeManual(outdir) {
  const names = readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
  const files = ['README.md', ...names.map((name) => `docs/${name.replaceAll('\\', '/')}`)]
  const pages = files.filter((file) => file.endsWith('.md'))
  rmSync(join(outdir, 'docs'), { recursive: true, force: true })
  mkdirSync(join(outdir, 'docs/contributing'), { recursive: true })
  for (const page of pages) writeFileSync(join(outdir, asHtml(page)), render(page, pages))
  for (const file of files) if (file.endsWith('.png')) copyFileSync(join(ROOT, file), join(outdir, file))
}
