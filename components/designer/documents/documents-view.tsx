import { FileText } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useLatest } from '@/components/controls/inspector/fields/use-latest';
import { at, itemsOf, type Slot } from '@/components/controls/inspector/slot';
import { newId } from '@/components/designer/state/commands';
import type { ViewProps } from '@/components/designer/view-props';
import { EmptyState } from '@/components/ui/empty-state';
import type { Definition } from '@/lib/definition/definition';
import {
  addDocument,
  addExport,
  addPrint,
  type DocumentLists,
  listsOf,
  withoutItem,
} from '@/lib/definition/documents/edit-documents';
import type { WordTemplate } from '@/lib/definition/documents/map-stubs';
import { DocumentList } from './document-list';
import { ExportPanel } from './export-panel';
import { PrintPanel } from './print-panel';
import { StarterButton, UploadButton } from './template-file';
import { TemplatePanel } from './template-panel';

export function DocumentsView(view: ViewProps): ReactNode {
  const { design, target, edit } = view;
  const { definition, facts } = design;
  const [chosen, setChosen] = useState({ id: target?.id, target });
  const choose = (id: string): void => setChosen({ id, target });
  const items = Object.values(listsOf(definition)).flat();
  const wanted = chosen.target === target ? chosen.id : target?.id;
  const shown = items.find(({ id }) => id === wanted) ?? items[0];

  const add = useLatest((summary: string, change: (before: Definition, id: string) => Definition) => {
    const id = newId();
    edit(summary, (before) => change(before, id));
    choose(id);
  });
  function addTemplate(template: WordTemplate): void {
    const printId = newId();
    add.current(`Added the template ${template.fileName}`, (before, id) =>
      addDocument({ definition: before, facts }, id, template, printId),
    );
  }

  const lists: Slot<DocumentLists> = {
    path: '',
    value: listsOf(definition),
    set: (next, changed) => edit(`Changed ${shown?.title}`, (before) => ({ ...before, ...next }), changed),
  };
  const isShown = ({ value }: Slot<{ id: string }>): boolean => value.id === shown?.id;
  const template = itemsOf(at(lists, 'documents')).find(isShown);
  const print = itemsOf(at(lists, 'prints')).find(isShown);
  const excelExport = itemsOf(at(lists, 'exports')).find(isShown);
  const panel = {
    view,
    onDelete: () => shown && edit(`Deleted ${shown.title}`, (before) => withoutItem(before, shown.id)),
  };

  return (
    <div className="flex h-full">
      <DocumentList
        design={design}
        shownId={shown?.id}
        choose={choose}
        onTemplate={addTemplate}
        onPrint={() => add.current('Added a print process', addPrint)}
        onExport={() => add.current('Added an export', addExport)}
      />
      <div key={shown?.id} data-inspector className="min-w-0 flex-1 overflow-y-auto">
        <div className="mx-auto flex max-w-5xl flex-col gap-5 p-6">
          {template && <TemplatePanel {...panel} slot={template} />}
          {print && <PrintPanel {...panel} slot={print} />}
          {excelExport && <ExportPanel {...panel} slot={excelExport} />}
          {!shown && (
            <EmptyState
              icon={FileText}
              title="Print from your own Word template"
              description="Type a name between double braces, like {{Total}}, wherever a value belongs, and upload the document. The starter template already has every value, table and chart of the form, and you can change it in Word later."
            >
              <div className="flex flex-wrap items-start justify-center gap-2">
                <UploadButton
                  kind="word"
                  label="Upload a Word template…"
                  variant="primary"
                  isAddition
                  onStored={addTemplate}
                />
                <StarterButton whenSaved={view.whenSaved} onStored={addTemplate} />
              </div>
            </EmptyState>
          )}
        </div>
      </div>
    </div>
  );
}
