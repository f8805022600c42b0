import type { ProviderName } from '../../../platform/social/providers/index.js';
import type {
  ProviderChange,
  ShownProviders,
} from '../../../tenant/provider-credentials.js';
import type { FieldNames } from '../../renamed.js';

/** Each provider, and what this API calls it. */
const providers = [
  ['facebook', 'facebook'],
  ['google', 'google_oauth2'],
  ['linkedin', 'linkedin'],
  ['github', 'github'],
  ['x', 'twitter'],
] as const satisfies [ProviderName, string][];

export function theirName(name: ProviderName): string {
  return providers.find(([ours]) => ours === name)?.[1] ?? name;
}

/** Hallpass's own names are accepted too, since Userms's API blueprint also uses `google`. */
export function ourName(name: string): string {
  return providers.find(([, theirs]) => theirs === name)?.[0] ?? name;
}

export type ProviderFields = Partial<
  Record<`${(typeof providers)[number][1]}_${'id' | 'key'}`, string | null>
>;

export const providerFieldNames: FieldNames = Object.fromEntries(
  providers.flatMap(([ours, theirs]) => [
    [`providers.${ours}.clientId`, `${theirs}_id`],
    [`providers.${ours}.clientSecret`, `${theirs}_key`],
  ]),
);

export function presentProviders(shown: ShownProviders): ProviderFields {
  const fields: ProviderFields = {};
  for (const [ours, theirs] of providers) {
    fields[`${theirs}_id`] = shown[ours]?.clientId ?? null;
    fields[`${theirs}_key`] = shown[ours]?.clientSecret ?? null;
  }
  return fields;
}

export function providersChange(
  sent: ProviderFields,
  current: ShownProviders = {},
): Record<string, ProviderChange> {
  return Object.fromEntries(
    providers.map(([ours, theirs]) => {
      const clientId = sent[`${theirs}_id`];
      const losesId = clientId === null && Boolean(current[ours]?.clientId);
      return [
        ours,
        { clientId, clientSecret: secretAfter(sent[`${theirs}_key`], losesId) },
      ];
    }),
  );
}

/**
 * A hidden secret is shown as null, so a null erases the secret only if the client id is
 * erased too. An empty string always erases it.
 */
function secretAfter(
  sent: string | null | undefined,
  losesId: boolean,
): string | null | undefined {
  if (sent === null) return losesId ? null : undefined;
  return sent === '' ? null : sent;
}
