const NEWLINE = 0x0a;
const LONGEST_LINE = 1_000_000;

/** Takes lines and counted bytes from a stream, and holds no more of it than a chunk. */
export class ByteReader {
  private held: Buffer = Buffer.alloc(0);

  constructor(private readonly chunks: AsyncIterator<Buffer>) {}

  async isAtEnd(): Promise<boolean> {
    while (this.held.length === 0) {
      const { done, value } = await this.chunks.next();
      if (done) return true;
      this.held = value;
    }
    return false;
  }

  private async take(countIn: (held: Buffer) => number): Promise<Buffer> {
    if (await this.isAtEnd()) throw new Error('The stream ends early.');
    const taken = this.held.subarray(0, countIn(this.held));
    this.held = this.held.subarray(taken.length);
    return taken;
  }

  /** With its newline. */
  async line(): Promise<Buffer> {
    let line = Buffer.alloc(0);
    while (line.at(-1) !== NEWLINE) {
      if (line.length > LONGEST_LINE) throw new Error('A line has no end.');
      line = Buffer.concat([line, await this.take((held) => held.indexOf(NEWLINE) + 1 || held.length)]);
    }
    return line;
  }

  async *bytes(count: number): AsyncGenerator<Buffer> {
    for (let left = count; left > 0; ) {
      const piece = await this.take(() => left);
      left -= piece.length;
      yield piece;
    }
  }
}
