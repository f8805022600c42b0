import { Global, Module } from '@nestjs/common';
import { Dialects } from '../api/dialect.js';
import { everyware } from '../api/everyware/everyware.dialect.js';
import { EverywareModule } from '../api/everyware/everyware.module.js';
import { evrythng } from '../api/evrythng/evrythng.dialect.js';
import { EvrythngModule } from '../api/evrythng/evrythng.module.js';
import { jazer } from '../api/jazer/jazer.dialect.js';
import { JazerModule } from '../api/jazer/jazer.module.js';
import { oidc, oidcInBrowser } from '../api/oidc/oidc.dialect.js';
import { OidcModule } from '../api/oidc/oidc.module.js';
import { userms } from '../api/userms/userms.dialect.js';
import { UsermsModule } from '../api/userms/userms.module.js';
import {
  ConsoleModule,
  consolePages,
} from '../pages/console/console.module.js';
import { HostedModule, hostedPages } from '../pages/hosted/hosted.module.js';

/** Jazer comes first, since EVRYTHNG's pattern also matches its paths. */
export const dialects = new Dialects([
  jazer,
  evrythng,
  everyware,
  userms,
  oidc,
  oidcInBrowser,
  hostedPages,
  consolePages,
]);

/** Global, so that the one error filter can ask without importing an API. */
@Global()
@Module({
  imports: [
    EvrythngModule,
    EverywareModule,
    JazerModule,
    UsermsModule,
    OidcModule,
    HostedModule,
    ConsoleModule,
  ],
  providers: [{ provide: Dialects, useValue: dialects }],
  exports: [Dialects],
})
export class DialectsModule {}
