import { Page } from '../../../platform/database/paging.js';
import { User } from '../../../user/user.entity.js';
import { Content, Html, attributes, html } from '../../html.js';
import { AccountOwner } from './account-owner.js';

export interface Row {
  name: string;
  badges?: Content;
  /** Each is shown on its own line. */
  details?: Content[];
  buttons?: Content;
}

export function card(title: string, content: Content, className = ''): Html {
  return html`<section class="card ${className}">
    <h2>${title}</h2>
    ${content}
  </section>`;
}

export function rows(all: Row[], ifNone?: string): Content {
  if (all.length === 0) return ifNone && html`<p>${ifNone}</p>`;
  return html`<ul class="rows">
    ${all.map(row)}
  </ul>`;
}

function row({ name, badges, details = [], buttons }: Row): Html {
  return html`<li>
    <div>
      <strong><bdi>${name}</bdi></strong>
      ${badges} ${details.map((line) => line && html`<small>${line}</small>`)}
    </div>
    <div class="buttons">${buttons}</div>
  </li>`;
}

export function badge(text: string, className = ''): Html {
  return html`<span class="badge ${className}">${text}</span>`;
}

/** `about` names the item, so that a screen reader can tell buttons with the same text apart. */
export function button(action: string, text: string, about?: string): Html {
  return html`<form method="post" action="${action}">
    <button class="plain" ${labelled(text, about)}>${text}</button>
  </form>`;
}

export function linkButton(href: string, text: string, about?: string): Html {
  return html`<a class="button plain" href="${href}" ${labelled(text, about)}
    >${text}</a
  >`;
}

function labelled(text: string, about?: string): Content {
  return attributes({ 'aria-label': about && `${text}: ${about}` });
}

export function moreLink(
  owner: AccountOwner,
  path: string,
  { next }: Page<unknown>,
  name = 'cursor',
): Content {
  return (
    next && html`<a href="${owner.href(path, { [name]: next })}">Show more</a>`
  );
}

/** Writes times in the user's own zone. */
export function timeFormatterFor({ zoneinfo }: User): (time: number) => string {
  const format = new Intl.DateTimeFormat('en-GB', {
    day: 'numeric',
    month: 'short',
    year: 'numeric',
    hour: '2-digit',
    minute: '2-digit',
    timeZone: zoneinfo ?? 'UTC',
    timeZoneName: 'short',
  });
  return (time) => format.format(time);
}
