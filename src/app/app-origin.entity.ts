import { Entity, Index, PrimaryColumn } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { Reference } from '../platform/database/columns.js';
import { App } from './app.entity.js';

/** An index of apps' `allowedOrigins`, needed because a CORS preflight names no app. */
@Entity('app_origin')
export class AppOrigin {
  @PrimaryColumn('varchar', { length: 300 }) origin!: string;

  @Index() @Reference(() => App, { primary: true }) appId!: Id;
}
