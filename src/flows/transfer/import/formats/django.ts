import { isJsonObject, objectIn } from '../../../../platform/input/json.js';
import { quoted, RowRefusal } from '../refusals.js';
import { textIn } from '../values/cells.js';
import { type Format, without } from './format.js';

/** What `manage.py dumpdata` writes, as JSON or JSON Lines. */
export const django: Format = {
  name: 'django',

  recognizes: ({ model, fields }) =>
    typeof model === 'string' && isJsonObject(fields),

  unwrap({ model, pk = null, fields }) {
    const own = objectIn(fields);
    // A project may rename its user model, so the model is also recognised by
    // its `password` and `last_login` fields.
    if (!(
      'password' in own &&
      ('last_login' in own || /user$/i.test(textIn(model)))
    )) {
      throw new RowRefusal(
        `Its model is ${quoted(textIn(model))}, which holds no users.`,
        'skipped',
      );
    }
    return { pk, ...own };
  },

  take(document) {
    const empty = ['groups', 'user_permissions'].filter(
      (name) => JSON.stringify(document[name]) === '[]',
    );
    return without(document, empty);
  },
};
