import { type Outline, outlineOf } from '@query-autokey/core'
import { type Program, lowerProgram } from '@query-autokey/text'
import { parseText } from '../files/parse'
import { type Text, readText } from '../files/text'

export interface Module extends Text {
  program: Program
  outline: Outline
}

/** After this many searches for a word, an index of all words is cheaper than reading every text again. */
const SEARCHES_BEFORE_INDEX = 40

/** The words that stand in a text, each once. */
const wordsIn = ({ code }: Text): Set<string> => new Set(code.match(/[\w$\u00aa-\ufefe]+/g))

function hasWord(code: string, word: string): boolean {
  for (let at = code.indexOf(word); at >= 0 && at < code.length; at = code.indexOf(word, at + 1))
    if (!/[\w$]/.test((code[at - 1] ?? '') + (code[at + word.length] ?? ''))) return true
  return false
}

export function indexOfWords(texts: Text[]): Map<string, Text[]> {
  const index = new Map<string, Text[]>()
  for (const text of texts) {
    for (const word of wordsIn(text)) {
      const holders = index.get(word)
      if (holders) holders.push(text)
      else index.set(word, [text])
    }
  }
  return index
}

/** Throws the parser's error. */
export function parseModule(text: Text): Module {
  const program = parseText(text)
  return { ...text, program, outline: outlineOf(lowerProgram(program)) }
}

/** Holds one tree for each file, so that nodes can be compared. A file is parsed only when something leads into it. */
export class Modules {
  private readonly texts = new Map<string, Text | Module | undefined>()
  private readonly broken = new Set<string>()

  private index: Map<string, Text[]> | undefined
  private searches = 0

  constructor(
    /** The project's own files. */
    readonly searched: Text[],
    private readonly onBroken: (file: Text, error: unknown) => void,
  ) {}

  /** The project's files that may have this word in them. */
  mentioning(word: string): Text[] {
    const [start] = /[\w$\u00aa-\ufefe]+/.exec(word) ?? []
    if (!start || ++this.searches <= SEARCHES_BEFORE_INDEX)
      return this.searched.filter(({ code }) => hasWord(code, word))
    this.index ??= indexOfWords(this.searched)
    return this.index.get(start) ?? []
  }

  add(file: Text | Module): void {
    this.texts.set(file.path, file)
  }

  textAt(path: string): Text | Module | undefined {
    if (!this.texts.has(path)) {
      try {
        this.add(readText(path))
      } catch {
        this.texts.set(path, undefined)
      }
    }
    return this.texts.get(path)
  }

  moduleAt(path: string): Module | undefined {
    const text = this.textAt(path)
    if (!text || 'outline' in text) return text
    if (this.broken.has(path)) return undefined
    try {
      const module = parseModule(text)
      this.add(module)
      return module
    } catch (error) {
      this.broken.add(path)
      this.onBroken(text, error)
      return undefined
    }
  }
}
