import { useEffect, useRef, useState } from 'react';
import { isFileKind } from '@/lib/base/deliveries';
import { randomKey } from '@/lib/base/ids';
import type { Outcome } from '@/lib/base/outcome';
import { unreachable } from '@/lib/base/read-answer';
import type { EntryValue, FormButton, Pressed } from '@/lib/definition/form/form';
import type { FormSource } from './form-source';
import { type KeptInput, keep, readKept } from './kept-input';
import { useRun } from './use-run';

export interface LastPress {
  button: FormButton;
  outcome: Outcome<Pressed>;
  endpoint: string;
}

export interface Pressing {
  busyId: string | undefined;
  last: LastPress | undefined;
  send: (button: FormButton, inputs: Record<string, EntryValue>) => Promise<Outcome<Pressed>>;
  /** The visitor has typed on. A failure stays in view, or they would take the record for saved. */
  dismissSuccess: () => void;
  /** After a reset, even the same inputs are a new record. */
  startAfresh: () => void;
}

/** Only a save, or a message that has gone or may yet, needs its key again. */
function mustNotRepeat({ wasReset, recordId, run }: Pressed): boolean {
  const sends = run?.steps.some(({ kind, state }) => !isFileKind(kind) && state !== 'failed') ?? false;
  return !wasReset && (recordId !== undefined || sends);
}

function isUnfinished({ stoppedBy, run }: Pressed): boolean {
  return (
    stoppedBy !== undefined ||
    (run?.steps.some(({ state }) => ['pending', 'retrying', 'failed'].includes(state)) ?? false)
  );
}

export function usePress({ press, version, record, endpoint }: FormSource): Pressing {
  const [busyId, setBusyId] = useState<string>();
  const [last, setLast] = useState<LastPress>();
  const attempt = useRef<KeptInput['attempt']>(undefined);
  const baseVersion = useRef(record?.version);
  const saved = useRef<{ request: string; baseVersion?: number }>(undefined);

  useRun(endpoint, last?.outcome.ok ? last.outcome.value.run : undefined, (run) =>
    setLast((pressed) =>
      pressed?.outcome.ok
        ? { ...pressed, outcome: { ok: true, value: { ...pressed.outcome.value, run } } }
        : pressed,
    ),
  );

  // Entries that survived a reload still build on the version that they started from, whatever is active now.
  useEffect(() => {
    if (baseVersion.current === undefined) return;
    const kept = readKept();
    if (kept.entries?.length && kept.baseVersion) baseVersion.current = kept.baseVersion;
    keep({ baseVersion: baseVersion.current });
  }, []);

  async function send(button: FormButton, inputs: Record<string, EntryValue>): Promise<Outcome<Pressed>> {
    // The same inputs keep their key, so a double click, or a retry after a lost answer, saves once.
    const request = JSON.stringify([button.id, inputs]);
    const earlier = attempt.current ?? readKept().attempt;
    const current = earlier?.request === request ? earlier : { request, key: randomKey() };
    attempt.current = current;
    keep({ attempt: current });
    setBusyId(button.id);
    setLast(undefined);
    const base =
      current === earlier && saved.current?.request === request
        ? saved.current.baseVersion
        : baseVersion.current;
    const outcome = await press({ version, button: button.id, inputs, baseVersion: base }, current.key).catch(
      (): Outcome<Pressed> => ({ ok: false, refusal: unreachable }),
    );
    if (outcome.ok) keep({ attempt: undefined });
    if (outcome.ok && record && outcome.value.recordVersion) {
      saved.current = { request, baseVersion: base };
      baseVersion.current = outcome.value.recordVersion;
      keep({ baseVersion: baseVersion.current });
    }
    if (outcome.ok && !mustNotRepeat(outcome.value)) attempt.current = undefined;
    setLast({ button, outcome, endpoint });
    setBusyId(undefined);
    return outcome;
  }

  const hasFailed = (pressed: LastPress | undefined): boolean =>
    pressed !== undefined && (!pressed.outcome.ok || isUnfinished(pressed.outcome.value));
  function startAfresh(): void {
    attempt.current = undefined;
    keep({ attempt: undefined });
    setLast(undefined);
  }

  return {
    busyId,
    last,
    send,
    startAfresh,
    dismissSuccess: () => setLast((pressed) => (hasFailed(pressed) ? pressed : undefined)),
  };
}
