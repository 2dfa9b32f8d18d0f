import { type Outline, outlineOf } from '@query-autokey/core'
import { type Program, lowerProgram } from '@query-autokey/text'
import { parseText } from '../input/parse'
import { type Text, readText } from '../input/text'

export interface Module extends Text {
  program: Program
  outline: Outline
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

  constructor(private readonly onBroken: (file: Text, error: unknown) => void) {}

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
