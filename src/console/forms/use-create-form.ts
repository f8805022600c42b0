import type { Doc, Template } from '../api/hal.js';
import { hrefOf } from '../api/hal.js';
import type { ResourceType } from '../api/home.js';
import { useHome, useTenant } from '../api/home.js';
import type { Values } from './form-values.js';

interface CreateForm {
  template?: Template;
  prepare: (body: Values) => Values;
}

/**
 * Picks the form that creates a resource in the chosen tenant, if the tenant offers one. The
 * list's own form is preferred, since it can also name an app.
 */
export function useCreateForm(
  noun: ResourceType,
  list: Doc | undefined,
): CreateForm {
  const { tenant, within } = useTenant();
  const own = hrefOf(useHome(), 'tenant');
  const general = list?._templates?.create;
  const local = tenant?._templates?.[`create-${noun}`];
  const ownerField = noun === 'tenant' ? 'parent' : 'tenant';
  return {
    template: (within ?? own) ? list && local && (general ?? local) : general,
    prepare: (body) =>
      body.app || !within ? body : { ...body, [ownerField]: within },
  };
}
