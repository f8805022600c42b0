import { isRecentEnough } from '../../../flows/caller/recent-login.js';
import { suitsPasskeys } from '../../../identity/passkeys.js';
import type { PublicUrl } from '../../../platform/config/public-url.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { type Action, can, canRequest } from '../../../platform/policy/can.js';
import type { HalDocument } from './document.js';
import { FILE_TYPE } from './document.js';
import { member, members, membersOf, textOf } from './json-text.js';
import { detailsOf } from './part.js';
import { propertiesOf } from './properties.js';
import type { Form, Guarded, Method, Offer, Resource } from './resource.js';

/** Who a document is for, and how they asked for it. */
export interface Audience {
  caller: Caller;
  publicUrl: PublicUrl;
  /** The request's query, which the links between pages repeat. */
  query?: URLSearchParams;
  embeds?: boolean;
  sendsMail?: boolean;
}

/** A resource as one caller may see it: with what `can()` allows, and no more. */
export function renderJson(resource: Resource, audience: Audience): string {
  const { page, data, guardedData = [] } = resource;
  const [items, embedded]: [Offer[], string[]] = [[], []];
  for (const item of page?.items ?? []) {
    items.push({ rel: 'item', href: item.href, title: item.title });
    if (audience.embeds) embedded.push(renderJson(item, audience));
  }
  let json = `{"_links":${linksOf(resource, items, audience)}${members(data)}`;
  for (const entry of guardedData) {
    if (isAllowed(entry, resource, audience)) json += members(entry.data);
  }
  if (page)
    json +=
      member('total', page.total) +
      member('totalIsMinimum', page.totalIsMinimum);
  if (embedded.length > 0) json += `,"_embedded":{"item":[${embedded.join()}]}`;
  return `${json}${templatesOf(resource, audience)}}`;
}

/** The same, for pages to show. */
export function render(resource: Resource, audience: Audience): HalDocument {
  return JSON.parse(renderJson(resource, audience)) as HalDocument;
}

function isAllowed(
  entry: Guarded & { href?: string; method?: Method },
  { target }: Resource,
  { caller, sendsMail, publicUrl }: Audience,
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

function paging({ href, page, table }: Resource, { query }: Audience): Offer[] {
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
  audience: Audience,
): string {
  const { href, title, page, lists = [], links: own = [] } = resource;
  const { publicUrl, query } = audience;
  const self = page ? withQuery(href, query, { embed: null }) : href;
  const links = new Map<string, string | string[]>();
  links.set('self', linkOf({ rel: 'self', href: self, title }, publicUrl));
  for (const rel of page ? ['item', ...lists] : lists) links.set(rel, []);
  for (const offer of page
    ? [...own, ...items, ...paging(resource, audience)]
    : own) {
    if (!offer || !isAllowed(offer, resource, audience)) continue;
    const present = links.get(offer.rel);
    if (Array.isArray(present)) present.push(linkOf(offer, publicUrl));
    else links.set(offer.rel, linkOf(offer, publicUrl));
  }
  return `{${membersOf(links)}${partsOf(resource, audience)}}`;
}

function partsOf(
  { href, target, parts = [] }: Resource,
  { caller, publicUrl }: Audience,
): string {
  const own = publicUrl.path(href);
  let json = '';
  let asked: Action | undefined;
  let isGranted = false;
  for (const { needs, method, path, before, after } of parts) {
    // Neighbours mostly need the same.
    if (needs !== asked) isGranted = can(caller, needs, target);
    asked = needs;
    if (isGranted && canRequest(caller, method, href + path))
      json += before + own + after;
  }
  return json;
}

function linkOf(offer: Offer, publicUrl: PublicUrl): string {
  const { href } = offer;
  return `{"href":${textOf(href.startsWith('/') ? publicUrl.path(href) : href)}${detailsOf(offer)}}`;
}

function templatesOf(resource: Resource, audience: Audience): string {
  const templates = new Map<string, string>();
  for (const form of resource.forms ?? []) {
    if (!form || !isAllowed(form, resource, audience)) continue;
    const target = textOf(audience.publicUrl.path(form.href));
    templates.set(
      form.name,
      `{"title":${textOf(form.title)},"method":"${form.method}","target":${target},"contentType":"${contentTypeOf(form)}","properties":${propertiesOf(form)}}`,
    );
  }
  return templates.size > 0 ? `,"_templates":{${membersOf(templates)}}` : '';
}

function contentTypeOf({ method, takesFile }: Form): string {
  if (takesFile) return FILE_TYPE;
  return method === 'GET'
    ? 'application/x-www-form-urlencoded'
    : 'application/json';
}
