import type { Page } from '../../../platform/database/paging.js';
import type {
  Authors,
  Versioned,
} from '../../../platform/database/versioned.js';
import type { InputClass } from '../../../platform/input/field.js';
import type { Action } from '../../../platform/policy/can.js';
import type { LimitedKey } from '../../../platform/policy/limits.js';
import { iso } from '../../../platform/time.js';
import type {
  Form,
  Listing,
  Offer,
  Resource,
  SubresourceLink,
} from './resource.js';

// Builders for the links, forms and fields that most presenters share.

export function timesOf({ createdAt, modifiedAt }: Versioned): object {
  return { createdAt: iso(createdAt), modifiedAt: iso(modifiedAt) };
}

/**
 * Rendering removes the items from `page`. A request that has waited for the database has
 * moved to V8's old generation, and would keep them alive until a full garbage collection.
 */
export function listingOf<Item>(
  page: Page<Item>,
  present: (item: Item) => Resource,
): Listing {
  const { items, total, totalIsMinimum, next } = page;
  return {
    items: {
      *[Symbol.iterator](): Generator<Resource> {
        for (const item of items.splice(0)) yield present(item);
      },
    },
    total,
    totalIsMinimum,
    next,
  };
}

export function link(
  rel: string,
  href: string,
  title: string,
  needs?: Action,
): Offer {
  return { rel, href, title, needs };
}

export function subresource(
  rel: string,
  name: string,
  title: string,
  needs: Action,
  { method, type }: Pick<SubresourceLink, 'method' | 'type'> = {},
): SubresourceLink {
  return { rel, path: `/${name}`, title, needs, type, method };
}

export function publicLink(
  rel: string,
  href: string,
  title?: string,
  type?: string,
): Offer {
  return { rel, href, title, type, isPublic: true };
}

/** A list's filters as a form, whose initial values are the filters in force. */
export function searchForm(
  href: string,
  input: InputClass,
  values: object,
): Form {
  return {
    name: 'search',
    title: 'Search',
    method: 'GET',
    href,
    input,
    values,
    omit: ['cursor', 'limit'],
  };
}

/** `values` holds the resource's current values, under the input's field names. */
export function editForm(
  href: string,
  input: InputClass,
  values: object,
  needs?: Action,
  title = 'Edit',
): Form {
  return {
    name: 'edit',
    title,
    method: 'PUT',
    href,
    input,
    values,
    needs,
  };
}

export function keyData(key: LimitedKey, text?: string): object {
  const { id, name, privileges, rules } = key;
  return {
    id,
    name,
    key: text,
    privileges,
    rules,
    expiresAt: iso(key.expiresAt),
    lastUsedAt: iso(key.lastUsedAt),
    createdAt: iso(key.createdAt),
  };
}

export function deleteForm(title: string, href: string, needs?: Action): Form {
  return { name: 'delete', title, method: 'DELETE', href, needs };
}

/** A resource that is one form. A browser shows it as a card. */
export function formPage(
  href: string,
  description: string,
  form: Omit<Form, 'name'>,
): Resource {
  return {
    href,
    title: form.title,
    data: { description },
    forms: [{ ...form, name: 'default' }],
  };
}

/** A resource that is only a message. */
export function notice(
  href: string,
  title: string,
  description: string,
): Resource {
  return { href, title, data: { description } };
}

export function authorsOf({ createdBy, modifiedBy }: Authors): Authors {
  return { createdBy, modifiedBy };
}

export function expiryForm(
  href: string,
  input: InputClass,
  { expiresAt }: { expiresAt: number | null },
  needs: Action,
): Form {
  return {
    name: 'set-expiry',
    title: 'Set an expiry',
    method: 'PUT',
    href,
    input,
    values: { expiresAt: iso(expiresAt) },
    needs,
    only: ['expiresAt'],
  };
}

export function providersForm(
  href: string,
  input: InputClass,
  providers: object,
  needs: Action,
): Form {
  return {
    ...editForm(href, input, { providers }, needs),
    name: 'set-providers',
    title: 'Set social providers',
    only: ['providers'],
  };
}
