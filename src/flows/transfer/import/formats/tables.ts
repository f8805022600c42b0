import { asFlag, jsonIn, textIn } from '../values/cells.js';
import { type Format, without } from './format.js';
import { addProvider } from './credentials.js';

/** Any other table or list of objects. Devise's is one, with OmniAuth's two columns at most. */
export const table: Format = {
  name: 'table',

  recognizes: () => true,

  take(document, imported) {
    if (!('uid' in document)) return document;
    const rest = without(document, ['provider', 'uid']);
    if (!('provider' in document))
      return 'id' in rest ? document : { id: document.uid ?? null, ...rest };
    addProvider(imported, document.provider, document.uid);
    return rest;
  },
};

/** `confirmed_at` may be the phone's, and the rest is about Supabase itself. */
const SUPABASE_OWN =
  /^(instance_id|aud|role|confirmed_at|is_anonymous|is_super_admin|is_sso_user|(email|phone)_change.*|.*_sent_at)$/;

/** The table `auth.users`. */
export const supabase: Format = {
  name: 'supabase',

  recognizes: (document) =>
    'raw_user_meta_data' in document ||
    ('email_confirmed_at' in document && 'aud' in document),

  take(document, imported) {
    if (asFlag(document.is_anonymous)) imported.kind = 'anonymous';
    const rest = without(
      document,
      Object.keys(document).filter((name) => SUPABASE_OWN.test(name)),
    );
    if (/^\d+$/.test(textIn(rest.phone))) rest.phone = `+${textIn(rest.phone)}`;
    if ('raw_app_meta_data' in rest)
      rest.raw_app_meta_data = jsonIn(rest.raw_app_meta_data);
    return rest;
  },
};
