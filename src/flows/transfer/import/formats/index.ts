import type { JsonObject } from '../../../../platform/input/json.js';
import { auth0 } from './auth0.js';
import { django } from './django.js';
import { evrythng } from './evrythng.js';
import { firebase } from './firebase.js';
import type { Format } from './format.js';
import { hallpass } from './hallpass.js';
import { keycloak } from './keycloak.js';
import { supabase, table } from './tables.js';
import { userms } from './userms.js';

/** The first format that recognizes one of a file's first records reads the whole file. */
const formats = [
  hallpass,
  django,
  firebase,
  supabase,
  userms,
  keycloak,
  auth0,
  evrythng,
];

export function formatOf(documents: JsonObject[]): Format {
  return (
    formats.find((format) => documents.some((one) => format.recognizes(one))) ??
    table
  );
}
