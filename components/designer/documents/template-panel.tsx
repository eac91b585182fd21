import type { ReactNode } from 'react';
import { SegmentedField } from '@/components/controls/inspector/fields/choice-fields';
import { Pair } from '@/components/controls/inspector/fields/group';
import { TextField } from '@/components/controls/inspector/fields/text-field';
import { NameField } from '@/components/controls/inspector/names/name-field';
import { at, pathTo } from '@/components/controls/inspector/slot';
import { repeatingOver, withTemplate } from '@/lib/definition/documents/map-stubs';
import type { WordDocument } from '@/lib/definition/documents/schema';
import type { Need } from '@/lib/definition/name-needs';
import { PanelHead, type PanelProps, Part } from './panel';
import { PrintPreview } from './preview/print-preview';
import { RowRules } from './stubs/row-rules';
import { StubList } from './stubs/stub-list';
import { TemplateFile, UploadButton } from './template-file';

const rangeNeed: Need = { shape: 'range' };

export function TemplatePanel({ view, slot, onDelete }: PanelProps<WordDocument>): ReactNode {
  const { design } = view;
  const document = slot.value;
  const { repeatOver } = document;
  const path = pathTo(slot, 'repeatOver');
  const repeat = (name: string | undefined): void => slot.set(repeatingOver(design, document, name), path);
  const prints = design.definition.prints.filter((print) =>
    print.documents.some((entry) => entry.document === document.id),
  );
  const about =
    prints.length > 0
      ? `A Word template, printed by ${prints.map(({ title }) => `“${title}”`).join(', ')}.`
      : 'A Word template. Add it to a print process to use it.';

  return (
    <>
      <PanelHead view={view} item={document} about={about} onDelete={onDelete}>
        <PrintPreview view={view} title={document.title} path={`documents/${document.id}`} />
      </PanelHead>
      <Part>
        <TemplateFile {...document}>
          <UploadButton
            kind="word"
            label="Replace…"
            onStored={(template) => slot.set(withTemplate(design, document, template), template.file)}
          />
        </TemplateFile>
        <Pair>
          <TextField label="Title" slot={at(slot, 'title')} />
          <div className="flex flex-col gap-3">
            <SegmentedField<boolean>
              label="Printed"
              slot={{
                path,
                value: repeatOver !== undefined,
                set: (repeats) => repeat(repeats ? '' : undefined),
              }}
              choices={[
                [false, 'Once'],
                [true, 'For each row of a table'],
              ]}
            />
            {repeatOver !== undefined && (
              <NameField label="Table" need={rangeNeed} slot={{ path, value: repeatOver, set: repeat }} />
            )}
          </div>
        </Pair>
      </Part>
      <StubList document={slot} />
      <RowRules document={slot} />
    </>
  );
}
