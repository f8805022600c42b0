import { Module } from '@nestjs/common';
import { APP_FILTER } from '@nestjs/core';
import { AuthModule } from '../../auth/auth.module.js';
import { FlowsModule } from '../../flows/flows.module.js';
import { AppKeyController } from './app/app-key.controller.js';
import { AppController } from './app/app.controller.js';
import { HomeController } from './home/home.controller.js';
import { SetUpController } from './home/set-up.controller.js';
import { ProblemFilter } from './http/problem.filter.js';
import { SessionController } from './session/session.controller.js';
import { SignUpController } from './session/sign-up.controller.js';
import { PoolController } from './tenant/pool.controller.js';
import { TenantController } from './tenant/tenant.controller.js';
import { ApiKeyController } from './user/api-key.controller.js';
import { PrivilegesController } from './user/privileges.controller.js';
import { UserController } from './user/user.controller.js';

@Module({
  imports: [FlowsModule, AuthModule],
  controllers: [
    HomeController,
    SetUpController,
    SessionController,
    SignUpController,
    TenantController,
    PoolController,
    AppController,
    AppKeyController,
    UserController,
    PrivilegesController,
    ApiKeyController,
  ],
  providers: [{ provide: APP_FILTER, useClass: ProblemFilter }],
})
export class HalModule {}
