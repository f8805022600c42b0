import { Injectable } from '@nestjs/common';
import { Account, Accounts } from '../../../flows/caller/accounts.js';
import { primaryOf } from '../../../identity/identity.entity.js';
import { Problem } from '../../../platform/errors/problem.js';
import { Content, attributes, html } from '../../html.js';
import { FormState } from '../forms/form-state.js';
import { errorSummary } from '../forms/form.js';
import { HostedResponse, Redirect } from '../page/hosted-controller.js';
import { Page, notice } from '../page/page.js';
import { HostedRequest } from '../page/hosted-request.js';
import { AccountOwner, pageAt } from './account-owner.js';
import { confirmationOf } from './outcomes.js';
import { button } from './parts.js';

const sections = new Map([
  ['', 'Profile'],
  ['addresses', 'Addresses'],
  ['security', 'Security'],
  ['sessions', 'Sessions'],
  ['apps', 'Apps'],
  ['shares', 'Shares'],
  ['data', 'Your data'],
]);

export interface Showing {
  me: AccountOwner;
  account: Account;
  /** What was typed, if this is the form that was refused. Else its first values. */
  formState: (form: string, values?: object) => FormState;
}

export interface View {
  /** Its first segment is the section. */
  path: string;
  /** Left out, the section's. */
  title?: string;
  content(showing: Showing): Content | Promise<Content>;
}

interface Sent {
  /** Left out for a lone button, whose refusal stands at the top of the page. */
  form?: string;
  body?: unknown;
}

/** Shows the account's pages to whoever is logged in, and sends others to the login and back. */
@Injectable()
export class AccountPages {
  constructor(private readonly accounts: Accounts) {}

  show(hosted: HostedRequest, view: View): Promise<HostedResponse> {
    return this.enter(hosted, view.path, (me) => this.page(me, view));
  }

  /** If `act` is refused, the view is shown again, with the reason. */
  change(
    hosted: HostedRequest,
    view: View,
    act: (me: AccountOwner) => Promise<HostedResponse>,
    { form, body }: Sent = {},
  ): Promise<HostedResponse> {
    return this.enter(hosted, view.path, async (me) => {
      checkAddressee(me);
      try {
        return await act(me);
      } catch (error) {
        if (!(error instanceof Problem) || error.code === 'login-too-old')
          throw error;
        return this.page(me, view, new FormState(body, error), form);
      }
    });
  }

  private async enter(
    hosted: HostedRequest,
    path: string,
    work: (me: AccountOwner) => Promise<HostedResponse>,
  ): Promise<HostedResponse> {
    if (!hosted.login) return toLogin(hosted, path, { done: 'account' });
    const me = new AccountOwner(hosted, hosted.login);
    try {
      return await work(me);
    } catch (error) {
      if (!(error instanceof Problem) || error.code !== 'login-too-old')
        throw error;
      const hint = identifierOf(await this.accounts.read(me.caller, me.id));
      return toLogin(hosted, path, { done: 'login-too-old', hint });
    }
  }

  private async page(
    me: AccountOwner,
    view: View,
    refused = new FormState(),
    sentForm?: string,
  ): Promise<Page> {
    const account = await this.accounts.read(me.caller, me.id);
    const [section = ''] = view.path.split('/');
    const confirmation = confirmationOf(me.hosted.query('done'));
    const formState: Showing['formState'] = (form, values) =>
      form === sentForm ? refused : new FormState(values);
    return {
      hosted: me.hosted,
      title: view.title ?? sections.get(section) ?? '',
      problem: refused.problem,
      content: [
        confirmation && notice(confirmation),
        !sentForm && errorSummary(refused),
        await view.content({ me, account, formState }),
      ],
      wide: { nav: navigation(me, section), corner: corner(me, account) },
    };
  }
}

/** What the user logs in by, as far as they have such a thing. */
function identifierOf({ identities }: Account): string | undefined {
  const known =
    primaryOf(identities, 'email') ??
    primaryOf(identities, 'username') ??
    primaryOf(identities, 'phone');
  return known?.value;
}

export function nameOf(account: Account): string {
  return identifierOf(account) ?? account.user.nickname;
}

function toLogin(
  hosted: HostedRequest,
  path: string,
  query: { done: 'account' | 'login-too-old'; hint?: string },
): Redirect {
  const next = `/hosted/${hosted.app.id}/${pageAt(path)}`;
  return new Redirect(hosted.href('login', { next, ...query }));
}

function checkAddressee({ hosted, id }: AccountOwner): void {
  if ((hosted.query('user') || id) === id) return;
  throw new Problem(
    'conflict',
    'Someone else has logged in since that page was opened, so nothing has been done.',
  );
}

function navigation(me: AccountOwner, present: string): Content {
  return [...sections].map(([path, title]) => {
    const state = attributes({ 'aria-current': path === present && 'page' });
    return html`<a href="${me.href(path)}" ${state}>${title}</a>`;
  });
}

function corner(me: AccountOwner, account: Account): Content {
  return html`<div class="row">
    <bdi>${nameOf(account)}</bdi>${button(me.action('log-out'), 'Log out')}
  </div>`;
}
