// Finds the module behind a name in `export *`, without asking every module of the barrel for every name.
import type { Text } from '../files/text'
import { type Module, indexOfWords } from './modules'

export class Barrels {
  private readonly indexes = new Map<Module, Map<string, Text[]>>()

  constructor(
    private readonly textAt: (path: string) => Text | undefined,
    /** The paths that a module re-exports whole. */
    private readonly starsAt: (path: string) => string[],
  ) {}

  /** The modules behind the barrel, at any depth, whose text has this name. The nearest come first. */
  naming(barrel: Module, name: string): Text[] {
    const index = this.indexes.get(barrel) ?? this.indexOf(barrel)
    this.indexes.set(barrel, index)
    return index.get(/[\w$\u00aa-\ufefe]+/.exec(name)?.[0] ?? '') ?? []
  }

  private indexOf(barrel: Module): Map<string, Text[]> {
    const texts = []
    const paths = new Set(this.starsAt(barrel.path))
    for (const path of paths) {
      const text = this.textAt(path)
      if (!text) continue
      texts.push(text)
      if (/export\s*\*/.test(text.code)) for (const inner of this.starsAt(path)) paths.add(inner)
    }
    return indexOfWords(texts)
  }
}
