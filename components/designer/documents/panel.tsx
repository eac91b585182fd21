import { clsx } from 'clsx';
import { Trash2 } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import type { Slot } from '@/components/controls/inspector/slot';
import { UsingButtons } from '@/components/designer/using-buttons';
import type { ViewProps } from '@/components/designer/view-props';
import { Button } from '@/components/ui/button';
import { cardClass } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { brokenBindings } from '@/lib/definition/broken-bindings';

export interface PanelProps<Item> {
  view: ViewProps;
  slot: Slot<Item>;
  onDelete: () => void;
}

interface PanelHeadProps extends Omit<PanelProps<unknown>, 'slot'> {
  item: { id: string; title: string };
  about: string;
  /** Its preview. */
  children: ReactNode;
}

export function PanelHead({ view, item, about, onDelete, children }: PanelHeadProps): ReactNode {
  const problems = brokenBindings(view.design).filter(({ elementId }) => elementId === item.id);
  return (
    <>
      <div className="flex items-start gap-2">
        <div className="min-w-0 flex-1">
          <h2 className="truncate font-semibold text-lg tracking-tight">{item.title || 'Untitled'}</h2>
          <p className="text-muted text-sm">{about}</p>
        </div>
        <Button size="small" variant="ghost" onClick={onDelete}>
          <Trash2 aria-hidden />
          Delete
        </Button>
        {children}
      </div>
      {problems.length > 0 && (
        <Notice tone="warning">
          {[...new Set(problems.map(({ message }) => message))].map((message) => (
            <p key={message}>{message}</p>
          ))}
        </Notice>
      )}
      <UsingButtons id={item.id} view={view} />
    </>
  );
}

export function Part({
  title,
  about,
  children,
}: {
  title?: string;
  about?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const id = useId();
  return (
    <section aria-labelledby={title && id} className={clsx(cardClass, 'flex flex-col gap-4 p-5')}>
      {title && (
        <div>
          <h3 id={id} className="font-semibold text-sm">
            {title}
          </h3>
          {about && <p className="mt-0.5 text-[13px] text-muted">{about}</p>}
        </div>
      )}
      {children}
    </section>
  );
}
