import { Declared, Text } from '../../../platform/input/fields.js';
import type { ProviderFields } from './providers.js';

const ProviderId = (): PropertyDecorator =>
  Text({ prompt: 'Client id', max: 500, nullable: true });

/** A client secret. An empty string erases it. The core's input class does the other checks. */
const ProviderKey = (): PropertyDecorator =>
  Declared(
    {
      prompt: 'Client secret',
      control: 'password',
      schema: { type: 'string' },
      nullable: true,
    },
    (value) => (typeof value === 'string' ? null : 'must be a string'),
  );

export class EnterpriseFields implements ProviderFields {
  @Text({ prompt: 'Name', max: 200, optional: true })
  name?: string;

  @Text({ prompt: 'Domain', max: 1000, nullable: true })
  domain?: string | null;

  @Text({ prompt: 'Home page', max: 2000, nullable: true })
  home_url?: string | null;

  @ProviderId()
  facebook_id?: string | null;

  @ProviderKey()
  facebook_key?: string | null;

  @ProviderId()
  google_oauth2_id?: string | null;

  @ProviderKey()
  google_oauth2_key?: string | null;

  @ProviderId()
  linkedin_id?: string | null;

  @ProviderKey()
  linkedin_key?: string | null;

  @ProviderId()
  github_id?: string | null;

  @ProviderKey()
  github_key?: string | null;

  @ProviderId()
  twitter_id?: string | null;

  @ProviderKey()
  twitter_key?: string | null;
}
