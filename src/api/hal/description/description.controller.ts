import { Get } from '@nestjs/common';
import { Public } from '../../../auth/admission.js';
import { PublicUrl } from '../../../platform/config/public-url.js';
import { HalController } from '../http/hal-controller.js';
import { RawResponse } from '../http/hal.interceptor.js';
import { ApiDescription } from './api-description.js';
import { Operation } from './operation.js';
import { userSchema } from './user-schema.js';

@HalController()
export class DescriptionController {
  constructor(
    private readonly description: ApiDescription,
    private readonly publicUrl: PublicUrl,
  ) {}

  @Get('schema/user')
  @Public()
  @Operation('server', 'Get the JSON Schema of a user', {
    mediaTypes: ['application/schema+json'],
  })
  userSchema(): RawResponse {
    return published('application/schema+json', {
      $schema: 'http://json-schema.org/draft-07/schema#',
      $id: this.publicUrl.absolute('/schema/user'),
      ...userSchema,
    });
  }

  @Get('openapi.json')
  @Public()
  @Operation('server', 'Get this description', {
    mediaTypes: ['application/json'],
  })
  async openApi(): Promise<RawResponse> {
    return published('application/json', await this.description.document());
  }
}

function published(type: string, document: object): RawResponse {
  // The body is sent as bytes, or Fastify would add a charset that JSON types do not have.
  return new RawResponse(type, Buffer.from(JSON.stringify(document)), {
    'cache-control': 'public, max-age=300',
  });
}
