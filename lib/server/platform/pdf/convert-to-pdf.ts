import { existsSync } from 'node:fs';
import { findPackageJSON } from 'node:module';
import { delimiter, join } from 'node:path';
import { Refusal } from '@/lib/base/errors';
import { singleton } from '@/lib/base/singleton';
import { config } from '@/lib/server/platform/config';
import { projectPath } from '@/lib/server/platform/project-path';
import { Turns } from '@/lib/server/platform/turns';
import { convertWithGotenberg } from './gotenberg';
import { type Build, LibreOffice } from './libre-office';

const MAC_FOLDER = '/Applications/LibreOffice.app/Contents/MacOS';

function hasWebAssembly(): boolean {
  try {
    return findPackageJSON('@matbee/libreoffice-converter', projectPath('package.json')) !== undefined;
  } catch {
    return false;
  }
}

export function installedBuilds(path = process.env.PATH ?? ''): Build[] {
  const programs = [...path.split(delimiter).filter(Boolean), MAC_FOLDER].map((folder) =>
    join(/* turbopackIgnore: true */ folder, 'soffice'),
  );
  const soffice = programs.find((program) => existsSync(/* turbopackIgnore: true */ program));
  return [...(soffice ? [{ soffice }] : []), ...(hasWebAssembly() ? (['webAssembly'] as const) : [])];
}

const holder = singleton<{ office?: LibreOffice }>('libre-office', () => ({}));

// Gotenberg's own queue is first come, first served, so it is kept short.
const gotenbergTurns = singleton('gotenberg-turns', () => new Turns({ shared: 4, spare: 2, noun: 'PDFs' }));

function localOffice(): LibreOffice {
  const held = holder();
  if (held.office) return held.office;
  const builds = installedBuilds();
  if (builds.length === 0) {
    const remedy =
      'The operator can set SHEETWRIGHT_GOTENBERG_URL, install LibreOffice Writer, or install the optional packages.';
    throw new Refusal('unavailable', `This installation has no PDF converter. ${remedy}`);
  }
  held.office = new LibreOffice(builds);
  return held.office;
}

/** The document must have had its links cut: a converter may follow them. */
export async function convertToPdf(workspaceId: string, docx: Uint8Array): Promise<Uint8Array> {
  const { gotenbergUrl, limits } = config();
  if (gotenbergUrl)
    return gotenbergTurns().take(workspaceId, () =>
      convertWithGotenberg(gotenbergUrl, docx, limits.pdfMilliseconds),
    );
  return localOffice().convert(workspaceId, { bytes: docx, from: 'docx', to: 'pdf' }, limits.pdfMilliseconds);
}

export function closePdfConverter(): void {
  holder().office?.close();
  holder().office = undefined;
}
