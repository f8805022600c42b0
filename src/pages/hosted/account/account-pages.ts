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
import { AccountOwner, accountPath } from './account-owner.js';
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

export interface ViewContext {
  owner: AccountOwner;
  account: Account;
  /**
   * Returns what was typed if the named form is the one that was refused, and otherwise its
   * initial `values`.
   */
  formState: (form: string, values?: object) => FormState;
}

export interface View {
  /** The path below `account/`. Its first segment names the section in the navigation. */
  path: string;
  /** Defaults to the section's title. */
  title?: string;
  content(context: ViewContext): Content | Promise<Content>;
}

interface SubmittedForm {
  /**
   * The name of the form that was sent. A lone button has none, so its error is shown at the
   * top of the page.
   */
  form?: string;
  body?: unknown;
}

/** Shows the account's pages to whoever is logged in, and sends others to the login and back. */
@Injectable()
export class AccountPages {
  constructor(private readonly accounts: Accounts) {}

  show(hosted: HostedRequest, view: View): Promise<HostedResponse> {
    return this.withOwner(hosted, view.path, (owner) => this.page(owner, view));
  }

  /** If `act` is refused, the view is shown again, with the reason. */
  change(
    hosted: HostedRequest,
    view: View,
    act: (owner: AccountOwner) => Promise<HostedResponse>,
    { form, body }: SubmittedForm = {},
  ): Promise<HostedResponse> {
    return this.withOwner(hosted, view.path, async (owner) => {
      checkFormIsForOwner(owner);
      try {
        return await act(owner);
      } catch (error) {
        if (!(error instanceof Problem) || error.code === 'login-too-old')
          throw error;
        return this.page(owner, view, new FormState(body, error), form);
      }
    });
  }

  private async withOwner(
    hosted: HostedRequest,
    path: string,
    work: (owner: AccountOwner) => Promise<HostedResponse>,
  ): Promise<HostedResponse> {
    if (!hosted.login) return toLogin(hosted, path, { done: 'account' });
    const owner = new AccountOwner(hosted, hosted.login);
    try {
      return await work(owner);
    } catch (error) {
      if (!(error instanceof Problem) || error.code !== 'login-too-old')
        throw error;
      const hint = identifierOf(
        await this.accounts.read(owner.caller, owner.id),
      );
      return toLogin(hosted, path, { done: 'login-too-old', hint });
    }
  }

  private async page(
    owner: AccountOwner,
    view: View,
    refused = new FormState(),
    sentForm?: string,
  ): Promise<Page> {
    const account = await this.accounts.read(owner.caller, owner.id);
    const [section = ''] = view.path.split('/');
    const confirmation = confirmationOf(owner.hosted.query('done'));
    const formState: ViewContext['formState'] = (form, values) =>
      form === sentForm ? refused : new FormState(values);
    return {
      hosted: owner.hosted,
      title: view.title ?? sections.get(section) ?? '',
      problem: refused.problem,
      content: [
        confirmation && notice(confirmation),
        !sentForm && errorSummary(refused),
        await view.content({ owner, account, formState }),
      ],
      wide: {
        nav: navigation(owner, section),
        headerEnd: headerEnd(owner, account),
      },
    };
  }
}

/** The e-mail address, user name or phone number that the user logs in with, if they have one. */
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
  const next = `/hosted/${hosted.app.id}/${accountPath(path)}`;
  return new Redirect(hosted.href('login', { next, ...query }));
}

function checkFormIsForOwner({ hosted, id }: AccountOwner): void {
  if ((hosted.query('user') || id) === id) return;
  throw new Problem(
    'conflict',
    'Someone else has logged in since that page was opened, so nothing has been done.',
  );
}

function navigation(owner: AccountOwner, current: string): Content {
  return [...sections].map(([path, title]) => {
    const state = attributes({ 'aria-current': path === current && 'page' });
    return html`<a href="${owner.href(path)}" ${state}>${title}</a>`;
  });
}

function headerEnd(owner: AccountOwner, account: Account): Content {
  return html`<div class="row">
    <bdi>${nameOf(account)}</bdi>${button(owner.action('log-out'), 'Log out')}
  </div>`;
}
