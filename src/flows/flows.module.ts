import { Module } from '@nestjs/common';
import { AccessModule } from '../access/access.module.js';
import { AppModule } from '../app/app.module.js';
import { IdentityModule } from '../identity/identity.module.js';
import { SessionModule } from '../session/session.module.js';
import { TenantModule } from '../tenant/tenant.module.js';
import { UserModule } from '../user/user.module.js';
import { Accounts } from './accounts.js';
import { Activate } from './activate.js';
import { CheckPassword } from './check-password.js';
import { ClaimIdentifier } from './claim-identifier.js';
import { CreateUser } from './create-user.js';
import { FirstAdmin } from './first-admin.js';
import { Identify } from './identify.js';
import { Letters } from './letters.js';
import { LogInAnonymously } from './log-in-anonymously.js';
import { LogIn } from './log-in.js';
import { ManageApiKeys } from './manage-api-keys.js';
import { ManageSessions } from './manage-sessions.js';
import { RefreshSession } from './refresh-session.js';
import { RemoveUser } from './remove-user.js';
import { ResetAdmin } from './reset-admin.js';
import { SetPassword } from './set-password.js';
import { SetPrivileges } from './set-privileges.js';
import { SignUp } from './sign-up.js';
import { UpdateUser } from './update-user.js';

const modules = [
  TenantModule,
  AppModule,
  UserModule,
  AccessModule,
  IdentityModule,
  SessionModule,
];

const flows = [
  Accounts,
  Activate,
  CheckPassword,
  ClaimIdentifier,
  CreateUser,
  FirstAdmin,
  Identify,
  Letters,
  LogIn,
  LogInAnonymously,
  ManageApiKeys,
  ManageSessions,
  RefreshSession,
  RemoveUser,
  ResetAdmin,
  SetPassword,
  SetPrivileges,
  SignUp,
  UpdateUser,
];

/** The whole core: the six modules, and the use cases that span them. */
@Module({ imports: modules, providers: flows, exports: [...modules, ...flows] })
export class FlowsModule {}
