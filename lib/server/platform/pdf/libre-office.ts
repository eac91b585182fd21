import { Refusal } from '@/lib/base/errors';
import { log } from '@/lib/server/platform/log';
import { Turns } from '@/lib/server/platform/turns';
import { OfficeProcess } from './office-process';
import type { Conversion } from './process/messages';
import { overran, unreadable } from './refusals';

const STARTS = 3;
const START_MILLISECONDS = 60_000;

/** LibreOffice's memory only grows. */
const CONVERSIONS_PER_PROCESS = 500;

const WARM_UP: Conversion = { bytes: Buffer.from('{\\rtf1 Ready}'), from: 'rtf', to: 'pdf' };

/** A program's path, or `webAssembly`. */
export type Build = { soffice: string } | 'webAssembly';

/** Keeps one LibreOffice warm, and replaces it when it hangs or crashes. */
export class LibreOffice {
  private readonly turns = new Turns({ shared: 1, spare: 0, noun: 'PDFs' });
  private current: OfficeProcess | undefined;

  /** The builds are tried in order: a `soffice` may have been installed without Writer. */
  constructor(
    private readonly builds: Build[],
    private readonly startMilliseconds = START_MILLISECONDS,
  ) {}

  convert(workspaceId: string, conversion: Conversion, milliseconds: number): Promise<Uint8Array> {
    return this.turns.take(workspaceId, async () => {
      let failure = '';
      // An earlier document may have left the process broken, so only a fresh one can blame this document.
      for (let isFresh = false; !isFresh; ) {
        const office = await this.warmProcess();
        isFresh = office.conversions === 1;
        const answer = await office.convert(conversion, milliseconds);
        if ('bytes' in answer) return answer.bytes;
        office.end();
        if ('stopped' in answer && answer.stopped === 'overran') throw overran(milliseconds);
        failure = 'failure' in answer ? answer.failure : 'LibreOffice crashed.';
      }
      throw unreadable(failure);
    });
  }

  close(): void {
    this.current?.end();
  }

  private async warmProcess(): Promise<OfficeProcess> {
    if (this.current && this.current.conversions >= CONVERSIONS_PER_PROCESS) this.current.end();
    if (this.current && !this.current.hasEnded) return this.current;
    for (const build of this.builds) {
      for (let start = 0; start < STARTS; start++) {
        this.current = new OfficeProcess(build === 'webAssembly' ? undefined : build.soffice);
        const answer = await this.current.convert(WARM_UP, this.startMilliseconds);
        if ('bytes' in answer) return this.current;
        this.current.end();
        log().warn({ build, answer }, 'LibreOffice did not start');
        if ('failure' in answer) break;
      }
    }
    throw new Refusal(
      'unavailable',
      'The PDF converter could not be started. Try again later, or print as a Word file.',
    );
  }
}
