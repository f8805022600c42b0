import { Get, Headers } from '@nestjs/common';
import { Public } from '../../../auth/admission.js';
import { Database } from '../../../platform/database/database.js';
import { Metrics } from '../../../platform/metrics/metrics.js';
import { Operation } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import { Plain } from '../http/hal.interceptor.js';
import type { Resource } from '../hypermedia/resource.js';

@HalController()
export class MonitoringController {
  constructor(
    private readonly database: Database,
    private readonly metrics: Metrics,
  ) {}

  /** It leaves the database alone: a restart would not bring that back. */
  @Get('health')
  @Public()
  @Operation('server', 'See whether the server is alive')
  health(): Resource {
    return { href: '/health', title: 'Health', data: { status: 'ok' } };
  }

  @Get('ready')
  @Public()
  @Operation('server', 'See whether its database answers too')
  async ready(): Promise<Resource> {
    await this.database.ping();
    return { href: '/ready', title: 'Readiness', data: { status: 'ok' } };
  }

  /** Its token is no user's or app's, so `Metrics` checks it in place of the guard. */
  @Get('metrics')
  @Public()
  @Operation(
    'server',
    'Get figures for Prometheus, with METRICS_TOKEN as the bearer token',
    { mediaTypes: ['text/plain'], errors: [401] },
  )
  async figures(
    @Headers('authorization') authorization?: string,
  ): Promise<Plain> {
    const token = authorization?.replace(/^Bearer +/i, '');
    return new Plain(
      'text/plain; version=0.0.4',
      await this.metrics.read(token),
    );
  }
}
