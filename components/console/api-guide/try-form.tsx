import { type ReactNode, useState } from 'react';
import { useAction } from '@/components/console/use-action';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Copyable } from '@/components/ui/copyable';
import { Notice } from '@/components/ui/notice';
import type { Outcome } from '@/lib/base/outcome';
import type { InterfaceInput } from '@/lib/definition/api/app-interface';
import { TryInput } from './try-input';

interface TryFormProps {
  inputs: InterfaceInput[];
  textOf: (input: InterfaceInput) => string;
  onChange: (name: string, text: string) => void;
  send: () => Promise<Outcome<object>>;
}

export function TryForm({ inputs, textOf, onChange, send }: TryFormProps): ReactNode {
  const { busy, run } = useAction();
  const [outcome, setOutcome] = useState<Outcome<object>>();
  const refusal = outcome?.ok === false ? outcome.refusal : undefined;
  return (
    <Card title="Try it" description="Calculates with the draft, and saves nothing.">
      <form
        className="flex flex-col gap-5"
        onSubmit={(event) => {
          event.preventDefault();
          run(async () => ({ ok: true, value: await send() }), setOutcome);
        }}
      >
        <div className="grid gap-4 empty:hidden sm:grid-cols-2">
          {inputs.map((input) => (
            <TryInput
              key={input.name}
              input={input}
              text={textOf(input)}
              error={refusal?.problems.find(({ name }) => name === input.name)?.message}
              onChange={(text) => onChange(input.name, text)}
            />
          ))}
        </div>
        <Button type="submit" variant="primary" busy={busy} className="self-start">
          Send request
        </Button>
      </form>
      {refusal && (
        <Notice tone="danger">
          {refusal.code}: {refusal.message}
        </Notice>
      )}
      {outcome?.ok && <Copyable label="Answer" text={formatAnswer(outcome.value)} />}
    </Card>
  );
}

/** With each output, and each row of a table, on a line of its own. */
function formatAnswer(answer: object): string {
  return JSON.stringify(answer, null, 2).replace(/\n {6}(?=["\]])|\n {4}(?=\})|\n {10,}|\n {8}(?=\])/g, ' ');
}
