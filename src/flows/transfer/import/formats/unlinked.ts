import type { ProviderAccount } from '../../../../identity/provider-unlink.entity.js';
import type { JsonValue } from '../../../../platform/input/json.js';
import { isProviderName } from '../../../../platform/social/providers/index.js';
import { quoted, RowRefusal } from '../refusals.js';
import { objectsIn, textIn } from '../values/cells.js';

/** As many as an export can hold: 20 for each provider. */
const MAX_UNLINKED = 100;

/** Reads the `unlinked` field of Hallpass's own export. */
export function unlinkedIn(written: JsonValue | undefined): ProviderAccount[] {
  const listed = objectsIn(written);
  if (listed.length > MAX_UNLINKED)
    throw new RowRefusal(
      `The row has more than ${MAX_UNLINKED} unlinked accounts.`,
    );
  return listed.map((one) => {
    const [provider, subject] = [textIn(one.provider), textIn(one.subject)];
    if (isProviderName(provider) && /^\P{Cc}{1,254}$/u.test(subject))
      return { provider, subject };
    throw new RowRefusal(
      `The unlinked account ${quoted(subject)} is malformed.`,
    );
  });
}
