import cluster from 'node:cluster';
import { Injectable } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';
import { Settings } from '../config/settings.js';
import { PasswordHasher } from '../crypto/password-hasher.js';
import { isSameSecret } from '../crypto/secrets.js';
import { Problem } from '../errors/problem.js';

/**
 * Metrics for Prometheus. They belong to no tenant, and matter most while the
 * database is down. So `METRICS_TOKEN` guards them, rather than a privilege.
 */
@Injectable()
export class Metrics {
  private collect?: () => Promise<string>;

  constructor(
    private readonly settings: Settings,
    private readonly hasher: PasswordHasher,
  ) {}

  /** Without a token, nothing is measured or even loaded. */
  async install(fastify: FastifyInstance): Promise<void> {
    if (!this.settings.metricsToken) return;
    const { measure } = await import('./instruments.js');
    const registry = measure(fastify, this.hasher);
    this.collect = cluster.worker
      ? (await import('./across-workers.js')).joinWorkers(
          cluster.worker,
          registry,
        )
      : (): Promise<string> => registry.metrics();
  }

  read(token = ''): Promise<string> {
    const { metricsToken } = this.settings;
    if (metricsToken && this.collect && isSameSecret(token, metricsToken))
      return this.collect();
    throw new Problem(
      'unauthenticated',
      'Start Hallpass with METRICS_TOKEN, and send that in the Authorization header.',
    );
  }
}
