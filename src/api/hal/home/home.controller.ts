import { Get } from '@nestjs/common';
import { Anyone, Authenticated, Public } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { builtInPrivileges } from '../../../platform/policy/privileges.js';
import { SigningKeys } from '../../../session/signing-keys.js';
import { Operation } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import { RawResponse, SeeOther } from '../http/hal.interceptor.js';
import type { Resource } from '../hypermedia/resource.js';
import { ownPath, presentHome } from './home.presenter.js';

@HalController()
export class HomeController {
  constructor(private readonly signingKeys: SigningKeys) {}

  @Get()
  @Anyone()
  @Operation('server', 'Get links to all that the caller may reach', {
    position: 'first',
  })
  home(@CurrentCaller() caller: Caller): Resource {
    return presentHome(caller);
  }

  @Get('me')
  @Authenticated()
  @Operation('user', "Go to the caller's own resource", {
    status: 303,
    position: 'last',
  })
  me(@CurrentCaller() caller: Caller): SeeOther {
    return new SeeOther(ownPath(caller) ?? '/');
  }

  @Get('privilege')
  @Public()
  @Operation('server', 'List the built-in privileges', { position: 'first' })
  privileges(): Resource {
    return {
      href: '/privilege',
      title: 'Built-in privileges',
      data: { builtIn: builtInPrivileges },
    };
  }

  @Get('.well-known/jwks.json')
  @Public()
  @Operation('server', 'Get the public keys that sign tokens', {
    mediaTypes: ['application/json'],
  })
  async jwks(): Promise<RawResponse> {
    const body = JSON.stringify(await this.signingKeys.jwks());
    return new RawResponse('application/json', body, {
      'cache-control': 'public, max-age=300',
      'access-control-allow-origin': '*',
    });
  }
}
