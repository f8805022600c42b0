import { Injectable } from '@nestjs/common';
import { type Logger, pino } from 'pino';
import { Settings } from './config/settings.js';

/** The operator's log, as JSON lines on standard output. */
@Injectable()
export class Log {
  private readonly logger: Logger;

  constructor(settings: Settings) {
    this.logger = pino({ level: settings.logLevel });
  }

  info(message: string, facts: object = {}): void {
    this.logger.info(facts, message);
  }

  warn(message: string, facts: object = {}): void {
    this.logger.warn(facts, message);
  }

  /** Logs the stack alone: a failed query also carries its parameters. */
  error(message: string, error: unknown, facts: object = {}): void {
    const stack = error instanceof Error ? error.stack : String(error);
    this.logger.error({ ...facts, stack }, message);
  }
}
