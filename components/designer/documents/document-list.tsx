import { FileSpreadsheet, FileText, type LucideIcon, Plus, Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { ListEntry } from '@/components/designer/list-entry';
import { Button } from '@/components/ui/button';
import { brokenBindings } from '@/lib/definition/broken-bindings';
import type { Design } from '@/lib/definition/design';
import type { WordTemplate } from '@/lib/definition/documents/map-stubs';
import { MOST_DOCUMENTS } from '@/lib/definition/documents/schema';
import { StarterLink, UploadButton } from './template-file';

interface DocumentListProps {
  design: Design;
  shownId: string | undefined;
  choose: (id: string) => void;
  onTemplate: (template: WordTemplate) => void;
  onPrint: () => void;
  onExport: () => void;
}

export function DocumentList({
  design,
  shownId,
  choose,
  onTemplate,
  onPrint,
  onExport,
}: DocumentListProps): ReactNode {
  const { documents, prints, exports } = design.definition;
  const broken = new Set(brokenBindings(design).map(({ elementId }) => elementId));

  const group = (
    heading: string,
    Icon: LucideIcon,
    items: { id: string; title: string }[],
    adders: ReactNode,
  ): ReactNode => (
    <div>
      <h2 className="px-2 pb-1 font-medium text-muted text-xs">{heading}</h2>
      <ul aria-label={heading} className="empty:hidden">
        {items.map(({ id, title }) => (
          <ListEntry
            key={id}
            icon={Icon}
            title={title}
            isCurrent={id === shownId}
            warning={broken.has(id) && 'Has a problem'}
            onSelect={() => choose(id)}
          />
        ))}
      </ul>
      {items.length < MOST_DOCUMENTS && <div className="flex flex-col items-start">{adders}</div>}
    </div>
  );
  const adder = (label: string, onClick: () => void): ReactNode => (
    <Button size="small" variant="ghost" onClick={onClick}>
      <Plus aria-hidden />
      {label}
    </Button>
  );

  return (
    <nav
      aria-label="Documents"
      className="flex w-64 shrink-0 flex-col gap-5 overflow-y-auto border-line border-r bg-surface p-3"
    >
      {group(
        'Word templates',
        FileText,
        documents,
        <>
          <UploadButton
            kind="word"
            label="Add a template…"
            variant="ghost"
            isAddition
            onStored={onTemplate}
          />
          <StarterLink variant="ghost" />
        </>,
      )}
      {group('Print processes', Printer, prints, adder('Add a print process', onPrint))}
      {group('Excel exports', FileSpreadsheet, exports, adder('Add an export', onExport))}
    </nav>
  );
}
