import { Get, Headers } from '@nestjs/common';
import { Public } from '../../../auth/admission.js';
import { Readiness } from '../../../platform/database/readiness.js';
import { Metrics } from '../../../platform/metrics/metrics.js';
import { Operation } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import { RawResponse } from '../http/hal.interceptor.js';
import type { Resource } from '../hypermedia/resource.js';

@HalController()
export class MonitoringController {
  constructor(
    private readonly readiness: Readiness,
    private readonly metrics: Metrics,
  ) {}

  /** The liveness check ignores the database, since restarting the server would not bring that back. */
  @Get('health')
  @Public()
  @Operation('server', 'See whether the server is alive')
  health(): Resource {
    return { href: '/health', title: 'Health', data: { status: 'ok' } };
  }

  @Get('ready')
  @Public()
  @Operation('server', 'See whether its database answers and takes writes')
  async ready(): Promise<Resource> {
    await this.readiness.check();
    return { href: '/ready', title: 'Readiness', data: { status: 'ok' } };
  }

  /** The metrics token belongs to no user or app, so `Metrics` checks it in place of the guard. */
  @Get('metrics')
  @Public()
  @Operation(
    'server',
    'Get figures for Prometheus, with METRICS_TOKEN as the bearer token',
    { mediaTypes: ['text/plain'], errors: [401] },
  )
  async figures(
    @Headers('authorization') authorization?: string,
  ): Promise<RawResponse> {
    const token = authorization?.replace(/^Bearer +/i, '');
    return new RawResponse(
      'text/plain; version=0.0.4',
      await this.metrics.read(token),
    );
  }
}
