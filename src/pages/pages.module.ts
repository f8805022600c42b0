import { Global, Module } from '@nestjs/common';
import { HtmlView } from '../api/hal/http/html-view.js';
import { AssetsController } from './assets.controller.js';
import { BrowserView } from './browser-view.js';
import { DocsController } from './docs.controller.js';

/** Global, so that the HAL API gets its view without importing from here. */
@Global()
@Module({
  controllers: [AssetsController, DocsController],
  providers: [{ provide: HtmlView, useClass: BrowserView }],
  exports: [HtmlView],
})
export class PagesModule {}
