import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { FlowsModule } from '../flows/flows.module.js';
import { ApiKeyStrategy } from './api-key.strategy.js';
import { AppServers } from './app-servers.js';
import { KnownBrowserCookie } from './known-browser-cookie.js';
import { CallerGuard } from './caller.guard.js';
import { CrossOrigin } from './cross-origin.js';
import { DpopStrategy } from './dpop.strategy.js';
import { JwtStrategy } from './jwt.strategy.js';
import { KnownJwtStrategy } from './known-jwt.strategy.js';
import { LoginCookie } from './login-cookie.js';
import { PasswordStrategy } from './password.strategy.js';
import { PoolCookie } from './pool-cookie.js';
import { SocialRedirects } from './social/social-redirects.js';
import { SocialStrategy } from './social/social.strategy.js';

@Module({
  imports: [FlowsModule],
  providers: [
    PasswordStrategy,
    ApiKeyStrategy,
    DpopStrategy,
    JwtStrategy,
    KnownJwtStrategy,
    SocialStrategy,
    SocialRedirects,
    AppServers,
    KnownBrowserCookie,
    LoginCookie,
    PoolCookie,
    CrossOrigin,
    { provide: APP_GUARD, useClass: CallerGuard },
  ],
  exports: [KnownBrowserCookie, LoginCookie, PoolCookie, SocialRedirects],
})
export class AuthModule {}
