import iconv from 'iconv-lite';
import {
  Choice,
  Flag,
  List,
  Secret,
  Text,
  Whole,
} from '../../../platform/input/fields.js';
import { checkZone } from '../../../user/profile-checks.js';
import { checkMapping } from './column-mapping.js';

const optional = true;

const dateOrders = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof dateOrders)[number];

/** What a file does not say about itself. */
export class ImportOptions {
  @Flag({ prompt: 'Only try it, and write nothing', optional })
  dryRun?: boolean;

  @List({
    prompt: 'Columns, such as Login=username',
    maxItems: 200,
    max: 500,
    check: checkMapping,
    optional,
  })
  map?: string[];

  @Choice(dateOrders, {
    prompt: 'Day first (dmy) or month first (mdy)',
    optional,
  })
  dateOrder?: DateOrder;

  @Text({
    prompt: 'Time zone of times that name none',
    max: 50,
    check: checkZone,
    optional,
  })
  timeZone?: string;

  @Text({
    prompt: 'Encoding',
    max: 30,
    check: (name) =>
      iconv.encodingExists(name) && !/^(base64|hex|_)/i.test(name)
        ? null
        : 'must be the name of an encoding, such as windows-1250',
    optional,
  })
  encoding?: string;

  @Text({
    prompt: 'Only this Keycloak realm or Auth0 connection',
    max: 255,
    optional,
  })
  only?: string;

  @Text({
    prompt: "Firebase's salt separator",
    max: 24,
    check: checkBase64,
    optional,
  })
  saltSeparator?: string;

  @Whole({ prompt: "Firebase's rounds", min: 1, max: 8, optional })
  rounds?: number;

  @Whole({ prompt: "Firebase's memory cost", min: 1, max: 14, optional })
  memCost?: number;
}

/** The options that must stay out of a URL, which proxies log. */
export class ImportSecrets {
  @Secret({ prompt: 'Pepper of the bcrypt hashes', optional })
  pepper?: string;

  @Text({
    prompt: "Firebase's signer key",
    max: 172,
    check: checkBase64,
    control: 'password',
    optional,
  })
  signerKey?: string;
}

export type AllOptions = ImportOptions & ImportSecrets;

function checkBase64(text: string): string | null {
  return /^[\w+/-]*={0,2}$/.test(text) ? null : 'must be base64';
}
