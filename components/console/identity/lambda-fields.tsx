'use client';

import dynamic from 'next/dynamic';
import { type ReactNode, useState } from 'react';
import {
  ChoiceSetting,
  FixedSetting,
  Pair,
  SwitchSetting,
  TextSetting,
  useProblem,
} from '@/components/console/settings/setting';
import { type Lambda, type LambdaType, lambdaKinds, lambdaTypes } from '@/lib/base/identity/lambda';

const CodeEditor = dynamic(
  async () => (await import('@/components/designer/actions/code-editor')).CodeEditor,
  { ssr: false },
);

const typeLabels = Object.fromEntries(lambdaTypes.map((type) => [type, lambdaKinds[type].label]));

const starter = (type: LambdaType): string =>
  `function ${lambdaKinds[type].name}(${lambdaKinds[type].parameters}) {\n  \n}\n`;

export function LambdaFields({ lambda }: { lambda?: Lambda }): ReactNode {
  const [type, setType] = useState(lambda?.type ?? lambdaTypes[0]);
  const [typed, setTyped] = useState(lambda?.body);
  const body = typed ?? starter(type);
  const faultyLine = Number(/^Line (\d+)/.exec(useProblem('body') ?? '')?.[1]) || undefined;
  const choose = (chosen: string): void => setType(lambdaTypes.find((known) => known === chosen) ?? type);
  return (
    <>
      <Pair>
        <TextSetting name="name" label="Name" value={lambda?.name} />
        {!lambda && <ChoiceSetting name="" label="Type" options={typeLabels} onChange={choose} />}
      </Pair>
      <FixedSetting name="type" value={type} />
      <FixedSetting name="body" value={body} />
      <div className="flex h-72 flex-col overflow-hidden rounded-lg border border-field-line">
        <CodeEditor source={body} faultyLine={faultyLine} onChange={setTyped} />
      </div>
      <SwitchSetting name="debug" label="Write console.debug to the event log" value={lambda?.debug} />
    </>
  );
}
