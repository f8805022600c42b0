import { isRecentEnough } from '../../../flows/caller/recent-login.js';
import { suitsPasskeys } from '../../../identity/passkeys.js';
import type { PublicUrl } from '../../../platform/config/public-url.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { type Action, can, canRequest } from '../../../platform/policy/can.js';
import type { HalDocument, HalLink, Method } from './document.js';
import type {
  ConditionalList,
  Form,
  Guarded,
  Offer,
  Resource,
  SubresourceLink,
} from './resource.js';
import { templateOf } from './templates.js';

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
  return JSON.stringify(documentOf(resource, context));
}

/** The same document as a client would parse it, for the code that turns it into HTML or headers. */
export function render(
  resource: Resource,
  context: RenderContext,
): HalDocument {
  return JSON.parse(renderJson(resource, context)) as HalDocument;
}

function documentOf(resource: Resource, context: RenderContext): HalDocument {
  const { page, data, guardedData, forms } = resource;
  const [items, embedded]: [Offer[], HalDocument[]] = [[], []];
  for (const item of page?.items ?? []) {
    items.push({ rel: 'item', href: item.href, title: item.title });
    if (context.embeds) embedded.push(documentOf(item, context));
  }
  const document: HalDocument = {
    _links: linksOf(resource, items, context),
    ...data,
  };
  for (const entry of allowed(guardedData, resource, context))
    Object.assign(document, entry.data);
  if (page) {
    document.total = page.total;
    document.totalIsMinimum = page.totalIsMinimum;
  }
  if (embedded.length > 0) document._embedded = { item: embedded };
  const allowedForms = allowed(forms, resource, context);
  if (allowedForms.length > 0) {
    document._templates = {};
    for (const form of allowedForms)
      document._templates[form.name] = templateOf(
        withAllowedFields(form, resource, context),
        context.publicUrl,
      );
  }
  return document;
}

function withAllowedFields(
  form: Form,
  { target }: Resource,
  { caller }: RenderContext,
): Form {
  const { guardedFields: guarded, on = target, omit } = form;
  return !guarded || can(caller, guarded.needs, on)
    ? form
    : { ...form, omit: [...(omit ?? []), ...guarded.names] };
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
): HalDocument['_links'] {
  const { href, title, page, links = [], lists = [] } = resource;
  const { publicUrl, query } = context;
  const self = page ? withQuery(href, query, { embed: null }) : href;
  const byRel: HalDocument['_links'] = {
    self: halLinkOf(self, { title }, publicUrl),
  };
  for (const rel of page ? ['item', ...lists] : lists) byRel[rel] = [];
  const offers = page
    ? [...links, ...items, ...pagingLinks(resource, context)]
    : links;
  for (const offer of allowed(offers, resource, context)) {
    const link = halLinkOf(offer.href, offer, publicUrl);
    const list = byRel[offer.rel];
    if (Array.isArray(list)) list.push(link);
    else byRel[offer.rel] = link;
  }
  for (const one of allowedSubresources(resource, context))
    byRel[one.rel] = halLinkOf(href + one.path, one, publicUrl);
  return byRel;
}

function halLinkOf(
  href: string,
  { title, type, templated, method }: Omit<Offer, 'rel' | 'href'>,
  publicUrl: PublicUrl,
): HalLink {
  const link: HalLink = {
    href: href.startsWith('/') ? publicUrl.path(href) : href,
    title,
  };
  // Absent members are left unset, since `JSON.stringify` spends time on undefined ones too.
  if (type !== undefined) link.type = type;
  if (templated !== undefined) link.templated = templated;
  if (method) link.hints = { allow: [method] };
  return link;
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
