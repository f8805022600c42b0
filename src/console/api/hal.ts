// HAL and HAL-FORMS, as they come over the wire.

interface HalLink {
  href: string;
  title?: string;
}

export interface Property {
  name: string;
  prompt: string;
  type: string;
  format?: 'json' | 'lines';
  unit?: 'seconds';
  required?: boolean;
  min?: number;
  max?: number;
  value?: unknown;
  placeholder?: string;
  options?: { inline: (string | { value: string; prompt: string })[] };
  // The console adds these itself. `FormOptions` explains `limit` (as `limits`), `among` and
  // `suggestions`.
  autoComplete?: string;
  limit?: string;
  among?: Filters;
  suggestions?: string[];
}

export interface Template {
  title: string;
  method: string;
  target: string;
  properties: Property[];
}

export type Templates = Partial<Record<string, Template>>;

export interface Doc {
  id?: string;
  _links: { self: HalLink } & Partial<Record<string, HalLink | HalLink[]>>;
  _templates?: Templates;
  /** From the response's header. */
  etag?: string;
}

export interface Listing<Item extends Doc = Doc> extends Doc {
  total: number;
  _embedded?: { item: Item[] };
}

export type Filters = Record<
  string,
  string | number | string[] | null | undefined
>;

export function linksOf(doc: Doc | undefined, rel: string): HalLink[] {
  return [doc?._links[rel] ?? []].flat();
}

/** Where a link leads, if the document offers it. */
export function hrefOf(
  doc: Doc | undefined,
  rel: string,
  filters: Filters = {},
): string | undefined {
  const [link] = linksOf(doc, rel);
  return link && filtered(link.href, filters);
}

export function filtered(href: string, filters: Filters): string {
  const url = new URL(href, location.origin);
  for (const [name, values] of Object.entries(filters)) {
    for (const value of [values ?? []].flat()) {
      if (value !== '') url.searchParams.append(name, String(value));
    }
  }
  return url.pathname + url.search;
}

export function titleOf({ _links }: Doc): string {
  return _links.self.title ?? '';
}

export function itemsOf<Item extends Doc>(
  list: Listing<Item> | undefined,
): Item[] {
  return list?._embedded?.item ?? [];
}

/** The cursor in a list's `next` link. The console keeps it in its own URL. */
export function cursorIn(list: Listing | undefined): string | undefined {
  const next = hrefOf(list, 'next');
  return (
    next &&
    (new URL(next, location.origin).searchParams.get('cursor') ?? undefined)
  );
}
