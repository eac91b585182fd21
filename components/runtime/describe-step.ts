import type { AppTexts } from '@/components/controls/texts';
import type { Tone } from '@/components/ui/tone';
import type { DeliveryKind, StepReport } from '@/lib/base/deliveries';

const participles = {
  print: 'sending.made',
  export: 'sending.made',
  email: 'sending.emailed',
  slack: 'sending.posted',
  sign: 'sending.signing',
} as const satisfies Record<DeliveryKind, string>;

const tones: Partial<Record<StepReport['state'], Tone>> = {
  done: 'success',
  retrying: 'warning',
  failed: 'danger',
};

function keyOf({ kind, state, fileName }: StepReport): Parameters<AppTexts>[0] {
  if (state === 'done' && fileName) return 'sending.ready';
  return state === 'retrying' && participles[kind] === 'sending.made'
    ? 'sending.retrying-file'
    : `sending.${state}`;
}

export function describeStep(step: StepReport, t: AppTexts): { tone: Tone; text: string } {
  const { kind, title, state, reason } = step;
  const tone = state === 'done' && reason ? 'warning' : (tones[state] ?? 'neutral');
  const text = t(keyOf(step), { title, done: t(participles[kind]) });
  return { tone, text: `${text} ${t.sentence(reason ?? '')}`.trim() };
}
