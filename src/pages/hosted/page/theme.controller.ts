import { Get, Param } from '@nestjs/common';
import { RawResponse } from '../../../api/hal/http/hal.interceptor.js';
import { AppFinder } from '../../../app/app-finder.js';
import { Public } from '../../../auth/admission.js';
import { HostedController } from './hosted-controller.js';
import { themeFor } from './theme.js';

@HostedController('hosted')
export class ThemeController {
  constructor(private readonly apps: AppFinder) {}

  /**
   * Pages put the app's version in this stylesheet's URL, so a new colour shows at once
   * despite caching.
   */
  @Get(':app/theme.css')
  @Public()
  async read(@Param('app') reference: string): Promise<RawResponse> {
    const { app } = await this.apps.named(reference);
    return stylesheet(app.color);
  }

  /** For the pages that belong to no app. */
  @Get('theme.css')
  @Public()
  readDefault(): RawResponse {
    return stylesheet(null);
  }
}

function stylesheet(color: string | null): RawResponse {
  return new RawResponse('text/css; charset=utf-8', themeFor(color), {
    'cache-control': 'public, max-age=3600',
  });
}
