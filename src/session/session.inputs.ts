import { Choice } from '../platform/input/fields.js';
import { type Carrier, carriers } from './session.entity.js';

/** Part of every request that opens a session. */
export class CarrierChoice {
  @Choice(carriers, { prompt: 'Carried by', optional: true, unlisted: true })
  carrier?: Carrier;
}
