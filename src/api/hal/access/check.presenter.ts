import { Question, type Verdict } from '../../../flows/access/check-access.js';
import type { Form, Resource } from '../hypermedia/resource.js';
import { formPage } from '../hypermedia/builders.js';

const checkForm: Form = {
  name: 'default',
  title: 'Check access',
  method: 'POST',
  href: '/check',
  input: Question,
};

export function presentCheck(): Resource {
  return formPage(
    '/check',
    'Name a token or a user, and then a privilege or a request.',
    checkForm,
  );
}

export function presentVerdict({
  subject,
  justification,
  keyThumbprint,
}: Verdict): Resource {
  return {
    href: '/check',
    title: justification ? 'Allowed' : 'Refused',
    data: {
      allowed: justification !== null,
      active: subject !== null,
      user: subject?.userId ?? null,
      anonymous: subject?.isAnonymous ? true : undefined,
      actor: subject?.actorId ?? null,
      app: subject?.appId ?? null,
      cnf: keyThumbprint && { jkt: keyThumbprint },
      decidedBy: justification,
    },
    forms: [checkForm],
  };
}
