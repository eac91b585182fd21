import { type ReactNode, useState } from 'react';
import { CheckList } from '@/components/ui/check-list';
import { ChoiceCards } from '@/components/ui/choice-cards';
import type { People, Rights } from '@/lib/base/people';
import { reachesEveryApp, roleDescriptions, roles } from '@/lib/base/roles';

const roleChoices = roles.map((value) => ({ value, ...roleDescriptions[value] }));

export function readRights(fields: FormData): object {
  return { role: fields.get('role'), groupIds: fields.getAll('groupIds'), appIds: fields.getAll('appIds') };
}

export function RightsFields({ people, rights }: { people: People; rights: Rights }): ReactNode {
  const [role, setRole] = useState(rights.role);
  return (
    <>
      <ChoiceCards legend="Role" name="role" choices={roleChoices} value={role} onChange={setRole} />
      {people.groups.length > 0 && (
        <CheckList legend="Groups" name="groupIds" items={people.groups} ticked={rights.groupIds} />
      )}
      {reachesEveryApp(role) ? (
        // They are registrations too, with roles and data that must not be lost.
        rights.appIds.map((id) => <input key={id} type="hidden" name="appIds" value={id} />)
      ) : (
        <CheckList
          legend="Apps, besides those of their groups"
          name="appIds"
          items={people.apps}
          ticked={rights.appIds}
          empty="There are no apps yet."
        />
      )}
    </>
  );
}
