import Form from 'next/form';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Input, Select } from '@/components/ui/input';
import type { Named } from '@/lib/base/people';

export function PeopleFilter({
  applications,
  search,
  application,
}: {
  applications: Named[];
  search?: string;
  application?: string;
}): ReactNode {
  return (
    <Form action="/console/people" prefetch={false} className="flex flex-wrap items-center gap-2">
      <div className="min-w-48 flex-1">
        <Input
          name="search"
          type="search"
          aria-label="Search people"
          placeholder="Email, username or name"
          defaultValue={search}
          scale="small"
        />
      </div>
      <Select name="application" aria-label="Registered to" defaultValue={application} scale="small">
        <option value="">Any registration</option>
        {applications.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </Select>
      <Button type="submit" size="small">
        Search
      </Button>
    </Form>
  );
}
