import { Text } from '../../../platform/input/fields.js';
import { Paging } from '../request/paging.js';

/** A field that names an enterprise or an app by its slug or id. */
export const Slug = (prompt: string): PropertyDecorator =>
  Text({ prompt, max: 100, optional: true });

export class AppFields {
  @Text({ prompt: 'Name', max: 200, optional: true })
  name?: string;

  @Text({ prompt: 'Domain', max: 1000, nullable: true })
  domain?: string | null;

  @Text({ prompt: 'Callback', max: 1000, nullable: true })
  callback?: string | null;

  @Slug('Enterprise')
  enterprise_id?: string;
}

export class AppQuery extends Paging {
  @Slug('Enterprise')
  'app[enterprise_id]'?: string;
}
