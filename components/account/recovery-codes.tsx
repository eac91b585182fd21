import type { ReactNode } from 'react';

export function RecoveryCodes({ codes }: { codes: string[] }): ReactNode {
  return (
    <ul className="grid gap-x-4 gap-y-1.5 rounded-lg border border-line bg-sunken p-3 font-mono text-[13px] min-[400px]:grid-cols-2">
      {codes.map((code) => (
        <li key={code}>{code}</li>
      ))}
    </ul>
  );
}
