import type { ReactNode } from 'react';

/** Heads a part of a page. Its buttons stand beside it. */
export function SectionHeading({
  title,
  description,
  children,
}: {
  title: string;
  description?: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-3">
      <div className="min-w-0 flex-1 basis-64">
        <h2 className="wrap-anywhere font-semibold text-lg tracking-tight">{title}</h2>
        {description && <p className="mt-1 text-muted text-sm">{description}</p>}
      </div>
      {children && <div className="flex flex-wrap gap-2">{children}</div>}
    </div>
  );
}
