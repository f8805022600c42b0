import type { Page } from '../../../platform/database/paging.js';
import type { Versioned } from '../../../platform/database/versioned.js';
import type { Action } from '../../../platform/policy/can.js';
import type { Form, Listing, Offer, Resource } from './resource.js';

// The pieces that most presenters are made of.

export function iso(time: number | null): string | null {
  return time === null ? null : new Date(time).toISOString();
}

export function timesOf({ createdAt, modifiedAt }: Versioned): object {
  return { createdAt: iso(createdAt), modifiedAt: iso(modifiedAt) };
}

export function listingOf<Item>(
  page: Page<Item>,
  present: (item: Item) => Resource,
): Listing {
  return { ...page, items: page.items.map((item) => present(item)) };
}

export function link(
  rel: string,
  href: string,
  title: string,
  needs?: Action,
): Offer {
  return { rel, href, title, needs };
}

export function deletion(title: string, href: string, needs?: Action): Form {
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

/** A resource that only says something. */
export function notice(
  href: string,
  title: string,
  description: string,
): Resource {
  return { href, title, data: { description } };
}
