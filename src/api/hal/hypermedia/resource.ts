import type { InputClass } from '../../../platform/input/field.js';
import type { Action } from '../../../platform/policy/can.js';
import type { Target } from '../../../platform/policy/conditions.js';
import type { User } from '../../../user/user.entity.js';
import type { HalOption, Method } from './document.js';

/** The conditions under which a link, a form or some data is included in a response. */
export interface Guarded {
  /** Left out unless `can()` allows this action. */
  needs?: Action;
  /** The action's target, if that is not the resource's own target. */
  on?: Target;
  /** Left out if the server sends no mail. */
  needsMail?: boolean;
  /** Left out if browsers make no passkeys for the server's address. */
  needsHostName?: boolean;
  /** Left out for this user themself, unless they have just logged in. */
  needsRecentLoginOf?: User;
  /** The route asks for no key, so a key's path rules do not apply to it. */
  isPublic?: boolean;
}

/** A link that a resource offers to the callers who may follow it. */
export interface Offer extends Guarded {
  rel: string;
  /** A route, or a whole URI such as `mailto:…`. */
  href: string;
  title?: string;
  type?: string;
  templated?: boolean;
  /** For a link that takes something other than GET. */
  method?: Method;
}

/**
 * A link that every resource of a kind has to a path below its own, such as a user's
 * `sessions`. It does not depend on the resource, so all items of a list can share it.
 */
export interface SubresourceLink {
  rel: string;
  /** What follows the resource's own path, such as `/sessions`. */
  path: string;
  title: string;
  needs: Action;
  type?: string;
  /** For a link that takes something other than GET. */
  method?: Method;
}

export interface Form extends Guarded {
  name: string;
  title: string;
  method: Method;
  href: string;
  input?: InputClass;
  /** The body is a file's bytes, and the fields go in the query. */
  takesFile?: boolean;
  /** The fields' initial values. */
  values?: object;
  /** For fields whose choices depend on the resource. */
  options?: Record<string, HalOption[]>;
  /** The values that apply to fields that are left blank. */
  placeholders?: object;
  /** Fields that are fixed by `values`, and that a person need not see. */
  hide?: string[];
  /** Exactly these fields, even ones that their class leaves out of forms. */
  only?: string[];
  omit?: string[];
  /** Fields that are left out unless `can()` allows a further action. */
  guardedFields?: { needs: Action; names: string[] };
}

export interface Listing {
  /** Each item is presented only when it is rendered, so that a long list is never in memory whole. */
  items: Iterable<Resource>;
  total: number;
  totalIsMinimum?: true;
  next: string | null;
}

/** A page of a list as CSV. */
export interface Table {
  /** The header, then the items. */
  rows: (string | null)[][];
  /** Whether a client that accepts any media type gets CSV, rather than HAL. */
  isDefault: boolean;
}

/** What a presenter returns: all data, links and forms, before they are filtered for the caller. */
export interface Resource {
  href: string;
  title: string;
  target?: Target;
  /** Sent as the ETag. */
  version?: number;
  data?: object;
  guardedData?: (Guarded & { data: object })[];
  links?: ConditionalList<Offer>;
  /** Further links, which are cheaper than `links`, for a kind of resource that long lists hold. */
  subresources?: SubresourceLink[];
  /** Relations that are arrays even with one link or none. */
  lists?: string[];
  forms?: ConditionalList<Form>;
  page?: Listing;
  table?: Table;
  /** For a 201 response that has a `Location` and no body. */
  isBodiless?: boolean;
}

/** A list that may be written with `condition && entry`. */
export type ConditionalList<Entry> = (Entry | false | null | undefined)[];
