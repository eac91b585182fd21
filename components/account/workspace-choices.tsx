import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';

export function WorkspaceChoices({
  legend,
  workspaces,
}: {
  legend: string;
  workspaces: { slug: string; name: string }[];
}): ReactNode {
  return (
    <fieldset className="flex min-w-0 flex-col gap-2">
      <legend className="mb-1.5 font-medium text-sm">{legend}</legend>
      {workspaces.map(({ slug, name }, index) => (
        <Button key={slug} type="submit" name="workspace" value={slug} size="large" autoFocus={index === 0}>
          <span className="truncate">{name}</span>
          <span className="ml-auto truncate font-normal text-muted text-sm">{slug}</span>
          <ChevronRight aria-hidden />
        </Button>
      ))}
    </fieldset>
  );
}
