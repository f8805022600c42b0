import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { TenantPath } from '../../platform/policy/tenant-path.js';

/**
 * Says which tenant may use an audience. It outlasts the resource server and even the
 * tenant, because the API may still be running and trusting this issuer.
 */
@Entity('audience_reservation')
export class AudienceReservation {
  @PrimaryColumn('varchar', { length: 500 }) audience!: string;
  @Column('text') tenantPath!: TenantPath;
}
