import { Alert, Code } from '@mantine/core';
import { CircleCheckIcon, CircleXIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Named, PathRule } from '../api/documents.js';
import type { Doc } from '../api/hal.js';
import { ResourceLinkById } from '../parts/resource-link.js';

export interface CheckResult extends Doc {
  allowed: boolean;
  active: boolean;
  decidedBy: {
    grant?: { privilege: string; resource: string };
    rule?: PathRule;
    role?: Named;
    group?: Named;
  } | null;
}

export function CheckResultAlert({
  result: { allowed, active, decidedBy },
}: {
  result: CheckResult;
}): ReactNode {
  if (!allowed || !decidedBy) {
    return (
      <Alert role="status" color="red" title="Refused" icon={<CircleXIcon />}>
        {active
          ? 'None of their grants, roles, groups or path rules allows it.'
          : 'This user is not active, so they can do nothing.'}
      </Alert>
    );
  }
  return (
    <Alert
      role="status"
      color="green"
      title="Allowed"
      icon={<CircleCheckIcon />}
    >
      <Reason {...decidedBy} />
    </Alert>
  );
}

function Reason({
  grant,
  rule,
  role,
  group,
}: NonNullable<CheckResult['decidedBy']>): ReactNode {
  return (
    <>
      They hold{' '}
      {grant && (
        <>
          <Code>{grant.privilege}</Code> on <Code>{grant.resource}</Code>
        </>
      )}
      {rule && (
        <>
          the path rule{' '}
          <Code>
            {rule.access} {rule.path}
          </Code>
        </>
      )}
      {role && (
        <>
          {' '}
          through the role <ResourceLinkById noun="role" id={role.id} />
        </>
      )}
      {group && (
        <>
          {' '}
          as a member of <ResourceLinkById noun="group" id={group.id} />
        </>
      )}
      {!role &&
        !group &&
        (grant
          ? ' in their own name'
          : ', which their app gives to users who have no role')}
      .
    </>
  );
}
