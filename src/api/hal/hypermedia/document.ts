import type { ProblemCode } from '../../../platform/errors/problem.js';

// HAL and HAL-FORMS, as they go over the wire.

export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

export interface HalLink {
  href: string;
  title?: string;
  type?: string;
  templated?: boolean;
  hints?: { allow: Method[] };
}

export type HalOption = string | { value: string; prompt: string };

export interface HalProperty {
  name: string;
  prompt: string;
  type: string;
  /** Our own addition: a textarea holds a JSON value, or a list of lines. */
  format?: 'json' | 'lines';
  /** Our own addition: what a number counts. */
  unit?: 'seconds';
  required?: boolean;
  value?: unknown;
  placeholder?: string;
  min?: unknown;
  max?: unknown;
  maxLength?: unknown;
  options?: { inline: readonly HalOption[]; maxItems: 1 };
}

/** The `contentType` of a form whose body is a file. Its properties go in the query. */
export const FILE_TYPE = 'application/octet-stream';

export interface HalTemplate {
  title: string;
  method: Method;
  target: string;
  contentType: string;
  properties: HalProperty[];
}

/** The members that a document has beside its data. */
export const HAL_MEMBERS = ['_links', '_embedded', '_templates'];

export interface HalDocument {
  [field: string]: unknown;
  _links: { self: HalLink; [rel: string]: HalLink | HalLink[] | undefined };
  _embedded?: { item: HalDocument[] };
  _templates?: Record<string, HalTemplate>;
}

/** RFC 9457. */
export interface ProblemDocument {
  type: 'about:blank';
  title: string;
  status: number;
  code: ProblemCode;
  detail: string;
  errors?: { field: string; detail: string }[];
  /** Set if a login needs a second step. `_templates` then has a form for each way to take it. */
  challenge?: string;
  _templates?: Record<string, HalTemplate>;
}
