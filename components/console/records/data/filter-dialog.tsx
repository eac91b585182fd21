import { ListFilter } from 'lucide-react';
import { type ReactNode, type SubmitEvent, useState } from 'react';
import { Button } from '@/components/ui/button';
import { Dialog, DialogActions } from '@/components/ui/dialog';
import { Field, type FieldAttributes } from '@/components/ui/field';
import { Input, Select } from '@/components/ui/input';
import type { ValueType } from '@/lib/definition/names';
import {
  type DataColumn,
  type FieldCondition,
  operatorLabel,
  operatorsByType,
} from '@/lib/definition/records/record-query';

function ValueInput({ type, ...attributes }: FieldAttributes & { type: ValueType }): ReactNode {
  if (type !== 'boolean')
    return <Input {...attributes} name="value" type={type} step="any" required autoComplete="off" />;
  return (
    <Select {...attributes} name="value">
      <option value="true">Yes</option>
      <option value="false">No</option>
    </Select>
  );
}

export function FilterDialog({
  fields,
  add,
}: {
  fields: DataColumn[];
  add: (condition: FieldCondition) => void;
}): ReactNode {
  const [open, setOpen] = useState(false);
  const [chosenKey, setKey] = useState<string>();
  const [chosenOperator, setOperator] = useState<string>();
  const { key = '', type = 'text' } = fields.find((field) => field.key === chosenKey) ?? fields[0] ?? {};
  const offered = operatorsByType[type];
  const operator = offered.find((candidate) => candidate === chosenOperator) ?? offered[0] ?? 'is';

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    add([key, operator, String(new FormData(event.currentTarget).get('value') ?? '')]);
    setOpen(false);
  }

  return (
    <Dialog
      trigger={
        <Button size="small">
          <ListFilter aria-hidden />
          Filter
        </Button>
      }
      title="Add a filter"
      description="The list shows the records that pass every filter."
      open={open}
      onOpenChange={setOpen}
    >
      <form onSubmit={submit} className="flex flex-col gap-4">
        <Field label="Field">
          {(attributes) => (
            <Select {...attributes} value={key} onChange={({ target }) => setKey(target.value)}>
              {fields.map((field) => (
                <option key={field.key} value={field.key}>
                  {field.title}
                </option>
              ))}
            </Select>
          )}
        </Field>
        <Field label="Condition">
          {(attributes) => (
            <Select {...attributes} value={operator} onChange={({ target }) => setOperator(target.value)}>
              {offered.map((choice) => (
                <option key={choice} value={choice}>
                  {operatorLabel(choice, type)}
                </option>
              ))}
            </Select>
          )}
        </Field>
        {operator !== 'isEmpty' && operator !== 'isNotEmpty' && (
          <Field
            label="Value"
            help={type === 'number' ? 'Write a percentage as a fraction: 5% is 0.05.' : undefined}
          >
            {(attributes) => <ValueInput key={type} type={type} {...attributes} />}
          </Field>
        )}
        <DialogActions>
          <Button type="submit" variant="primary">
            Add filter
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
