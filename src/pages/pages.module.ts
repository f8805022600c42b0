import { Global, Module } from '@nestjs/common';
import { HtmlView } from '../api/hal/http/html-view.js';
import { MailedLinkView } from '../api/hal/identity/mailed-link-view.js';
import { AuthModule } from '../auth/auth.module.js';
import { FlowsModule } from '../flows/flows.module.js';
import { AssetsController } from './assets.controller.js';
import { BrowserView } from './browser-view.js';
import { DocsController } from './docs.controller.js';
import { FactorSteps } from './factor-steps.js';
import { LoginOptions } from './hosted/login/login-options.js';
import { MailedLinkPages } from './hosted/mailed-links/mailed-link-pages.js';
import { HostedFailures } from './hosted/page/hosted-failures.js';
import { HostedRequests } from './hosted/page/hosted-request.js';
import { LoopbackAlias } from './loopback-alias.js';

/** Global, so that the HAL API gets its views without importing from here. */
@Global()
@Module({
  imports: [FlowsModule, AuthModule],
  controllers: [DocsController, AssetsController],
  providers: [
    FactorSteps,
    HostedFailures,
    LoopbackAlias,
    HostedRequests,
    LoginOptions,
    MailedLinkPages,
    { provide: HtmlView, useClass: BrowserView },
    { provide: MailedLinkView, useExisting: MailedLinkPages },
  ],
  exports: [HtmlView, HostedRequests, MailedLinkPages, MailedLinkView],
})
export class PagesModule {}
