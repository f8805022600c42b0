import { isRecentEnough } from '../../../flows/caller/recent-login.js';
import { suitsPasskeys } from '../../../identity/passkeys.js';
import type { PublicUrl } from '../../../platform/config/public-url.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { type Action, can, canRequest } from '../../../platform/policy/can.js';
import type { HalDocument, Method } from './document.js';
import { writeDocument } from './json/write-document.js';
import type {
  ConditionalList,
  Guarded,
  Offer,
  Resource,
  SubresourceLink,
} from './resource.js';

/** Who a document is for, and how they asked for it. */
export interface RenderContext {
  caller: Caller;
  publicUrl: PublicUrl;
  /** The request's query, which the links between pages repeat. */
  query?: URLSearchParams;
  embeds?: boolean;
  sendsMail?: boolean;
}

/** A resource as one caller may see it: with what `can()` allows, and no more. */
export function renderJson(resource: Resource, context: RenderContext): string {
  const { href, page, lists = [] } = resource;
  const [items, embedded]: [Offer[], string[]] = [[], []];
  for (const item of page?.items ?? []) {
    items.push({ rel: 'item', href: item.href, title: item.title });
    if (context.embeds) embedded.push(renderJson(item, context));
  }
  return writeDocument(
    {
      href,
      links: linksOf(resource, items, context),
      lists: page ? ['item', ...lists] : lists,
      subresources: allowedSubresources(resource, context),
      data: dataOf(resource, context),
      embedded,
      forms: allowed(resource.forms, resource, context),
    },
    context.publicUrl,
  );
}

/** The same document as an object, for the code that turns it into HTML or headers. */
export function render(
  resource: Resource,
  context: RenderContext,
): HalDocument {
  return JSON.parse(renderJson(resource, context)) as HalDocument;
}

type GuardedEntry = Guarded & { href?: string; method?: Method };

function allowed<Entry extends GuardedEntry>(
  entries: ConditionalList<Entry> | undefined,
  resource: Resource,
  context: RenderContext,
): Entry[] {
  const kept: Entry[] = [];
  for (const entry of entries ?? []) {
    if (entry && isAllowed(entry, resource, context)) kept.push(entry);
  }
  return kept;
}

function isAllowed(
  entry: GuardedEntry,
  { target }: Resource,
  { caller, sendsMail, publicUrl }: RenderContext,
): boolean {
  if (entry.needs && !can(caller, entry.needs, entry.on ?? target))
    return false;
  if (entry.needsMail && !sendsMail) return false;
  if (entry.needsHostName && !suitsPasskeys(publicUrl.origin)) return false;
  const owner = entry.needsRecentLoginOf;
  if (owner && !isRecentEnough(caller, owner)) return false;
  if (!caller.limits) return true;
  const { href, method = 'GET', isPublic } = entry;
  return (
    !href?.startsWith('/') ||
    isPublic === true ||
    canRequest(caller, method, href)
  );
}

function pagingLinks(
  { href, page, table }: Resource,
  { query }: RenderContext,
): Offer[] {
  if (!page) return [];
  const links: Offer[] = [];
  if (query?.has('cursor')) {
    links.push({
      rel: 'first',
      href: withQuery(href, query, { cursor: null }),
    });
  }
  if (page.next) {
    const next = withQuery(href, query, { cursor: page.next });
    links.push({ rel: 'next', href: next });
  }
  if (table) {
    const csv = withQuery(href, query, { embed: null, _format: 'csv' });
    links.push({
      rel: 'alternate',
      href: csv,
      title: 'This page as CSV',
      type: 'text/csv',
    });
  }
  return links;
}

function withQuery(
  href: string,
  query: URLSearchParams | undefined,
  changes: Record<string, string | null>,
): string {
  const changed = new URLSearchParams(query);
  for (const [name, value] of Object.entries(changes)) {
    if (value === null) changed.delete(name);
    else changed.set(name, value);
  }
  return changed.size > 0 ? `${href}?${changed.toString()}` : href;
}

function linksOf(
  resource: Resource,
  items: Offer[],
  context: RenderContext,
): Offer[] {
  const { href, title, page, links = [] } = resource;
  const self = page ? withQuery(href, context.query, { embed: null }) : href;
  const offers = page
    ? [...links, ...items, ...pagingLinks(resource, context)]
    : links;
  return [
    { rel: 'self', href: self, title },
    ...allowed(offers, resource, context),
  ];
}

function allowedSubresources(
  { href, target, subresources = [] }: Resource,
  { caller }: RenderContext,
): SubresourceLink[] {
  let asked: Action | undefined;
  let isGranted = false;
  return subresources.filter(({ needs, method = 'GET', path }) => {
    // Neighbouring links mostly need the same action, so the last decision is reused.
    if (needs !== asked) isGranted = can(caller, needs, target);
    asked = needs;
    return isGranted && canRequest(caller, method, href + path);
  });
}

function dataOf(
  resource: Resource,
  context: RenderContext,
): (object | undefined)[] {
  const { data, guardedData, page } = resource;
  return [
    data,
    ...allowed(guardedData, resource, context).map((entry) => entry.data),
    page && { total: page.total, totalIsMinimum: page.totalIsMinimum },
  ];
}
