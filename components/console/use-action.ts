import { unstable_rethrow } from 'next/navigation';
import { useState, useTransition } from 'react';
import type { RefusalData } from '@/lib/base/errors';
import type { Outcome } from '@/lib/base/outcome';
import { unreachable } from '@/lib/base/read-answer';

export interface ActionState {
  busy: boolean;
  /** Why the last run was refused, unless that is said field by field. */
  message: string | undefined;
  refusal: RefusalData | undefined;
  problemOf: (field: string) => string | undefined;
  run: <T>(action: () => Promise<Outcome<T>>, onSuccess?: (value: T) => void) => void;
}

/** Calls a server action, and keeps what a form needs to show of it. */
export function useAction(): ActionState {
  const [busy, startTransition] = useTransition();
  const [refusal, setRefusal] = useState<RefusalData>();
  const isByField =
    (refusal?.code === 'invalid-input' || refusal?.code === 'address-refused') && refusal.problems.length > 0;
  return {
    busy,
    refusal,
    message: isByField ? undefined : refusal?.message,
    problemOf: (field) => refusal?.problems.find(({ name }) => name === field)?.message,
    run(action, onSuccess) {
      setRefusal(undefined);
      startTransition(async () => {
        try {
          const outcome = await action();
          if (outcome.ok) onSuccess?.(outcome.value);
          else setRefusal(outcome.refusal);
        } catch (error) {
          // An action that redirects rejects, and Next takes it from there.
          unstable_rethrow(error);
          setRefusal(unreachable);
        }
      });
    },
  };
}
