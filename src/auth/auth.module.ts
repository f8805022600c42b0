import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { FlowsModule } from '../flows/flows.module.js';
import { ApiKeyStrategy } from './api-key.strategy.js';
import { CallerGuard } from './caller.guard.js';
import { CrossOrigin } from './cross-origin.js';
import { JwtStrategy } from './jwt.strategy.js';
import { LoginCookie } from './login-cookie.js';
import { PasswordStrategy } from './password.strategy.js';

@Module({
  imports: [FlowsModule],
  providers: [
    PasswordStrategy,
    ApiKeyStrategy,
    JwtStrategy,
    LoginCookie,
    CrossOrigin,
    { provide: APP_GUARD, useClass: CallerGuard },
  ],
  exports: [LoginCookie],
})
export class AuthModule {}
