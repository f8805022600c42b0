import type { PublicUrl } from '../../../../platform/config/public-url.js';
import { FILE_TYPE } from '../document.js';
import type { Form, Offer, SubresourceLink } from '../resource.js';
import { member, members, membersOf, quoted } from './text.js';
import { writeProperties } from './write-properties.js';

// This folder joins JSON text by hand, and `writeDocument` is its only entry point. Most of a
// document is the same for every item and every caller, so those parts are written once and
// kept. docs/performance.md has the gain over plain objects and `JSON.stringify`.

/** The parts of a resource that one caller may see. */
export interface DocumentContent {
  /** The resource's own path, below which its subresources lie. */
  href: string;
  links: Offer[];
  /** Relations that are arrays even with one link or none. They follow `self`. */
  lists: string[];
  subresources: SubresourceLink[];
  /** The members of all these objects become the document's fields. */
  data: (object | undefined)[];
  /** The embedded items, each written by `writeDocument`. */
  embedded: string[];
  forms: Form[];
}

/** A HAL document as JSON text. */
export function writeDocument(
  content: DocumentContent,
  publicUrl: PublicUrl,
): string {
  const { data, embedded, forms } = content;
  let json = `{"_links":{${writeLinks(content, publicUrl)}${writeSubresources(content, publicUrl)}}`;
  for (const fields of data) json += members(fields);
  if (embedded.length > 0) json += `,"_embedded":{"item":[${embedded.join()}]}`;
  if (forms.length > 0)
    json += `,"_templates":{${writeForms(forms, publicUrl)}}`;
  return `${json}}`;
}

function writeLinks(
  { links, lists }: DocumentContent,
  publicUrl: PublicUrl,
): string {
  const byRel = new Map<string, string | string[]>();
  // `self` comes first, and is filled in below.
  byRel.set('self', '');
  for (const rel of lists) byRel.set(rel, []);
  for (const link of links) {
    const { rel, href } = link;
    const url = href.startsWith('/') ? publicUrl.path(href) : href;
    const json = `{"href":${quoted(url)}${writeLinkDetails(link)}}`;
    const list = byRel.get(rel);
    if (Array.isArray(list)) list.push(json);
    else byRel.set(rel, json);
  }
  return membersOf(byRel);
}

/** All of a link's members but its `href`. */
function writeLinkDetails({
  title,
  type,
  templated,
  method,
}: Omit<Offer, 'href'>): string {
  const hints = method ? `,"hints":{"allow":["${method}"]}` : '';
  return (
    member('title', title) +
    member('type', type) +
    member('templated', templated) +
    hints
  );
}

/** A subresource link's JSON, before the resource's own path and after it. */
interface LinkText {
  before: string;
  after: string;
}

const linkTexts = new WeakMap<SubresourceLink, LinkText>();

function writeSubresources(
  { href, subresources }: DocumentContent,
  publicUrl: PublicUrl,
): string {
  if (subresources.length === 0) return '';
  const ownPath = quoted(publicUrl.path(href)).slice(1, -1);
  let json = '';
  for (const link of subresources) {
    const { before, after } = linkTextOf(link);
    json += before + ownPath + after;
  }
  return json;
}

function linkTextOf(link: SubresourceLink): LinkText {
  const known = linkTexts.get(link);
  if (known) return known;
  const text = {
    before: `,${quoted(link.rel)}:{"href":"`,
    after: `${quoted(link.path).slice(1)}${writeLinkDetails(link)}}`,
  };
  linkTexts.set(link, text);
  return text;
}

function writeForms(forms: Form[], publicUrl: PublicUrl): string {
  const byName = new Map<string, string>();
  for (const form of forms) {
    const target = quoted(publicUrl.path(form.href));
    byName.set(
      form.name,
      `{"title":${quoted(form.title)},"method":"${form.method}","target":${target},"contentType":"${contentTypeOf(form)}","properties":${writeProperties(form)}}`,
    );
  }
  return membersOf(byName);
}

function contentTypeOf({ method, takesFile }: Form): string {
  if (takesFile) return FILE_TYPE;
  return method === 'GET'
    ? 'application/x-www-form-urlencoded'
    : 'application/json';
}
