const CLEAR_LINE = '\r\x1b[K'

/** Shows a count on standard error once a run has gone on for a while: in place on a terminal, seldom in a log. */
export class Progress {
  private done = 0
  private isShown = false
  private due: number

  constructor(
    private readonly total: number,
    private readonly stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'> = process.stderr,
    private readonly now: () => number = Date.now,
  ) {
    this.due = now() + (stream.isTTY ? 500 : 10_000)
  }

  step(): void {
    this.done++
    if (this.now() < this.due) return
    const { stream } = this
    const count = `Reading file ${this.done} of ${this.total}`
    stream.write(stream.isTTY ? CLEAR_LINE + count : `${count}\n`)
    this.isShown = true
    this.due = this.now() + (stream.isTTY ? 100 : 10_000)
  }

  end(): void {
    if (this.isShown && this.stream.isTTY) this.stream.write(CLEAR_LINE)
  }
}
