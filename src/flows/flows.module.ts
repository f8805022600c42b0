import { Module } from '@nestjs/common';
import { AccessModule } from '../access/access.module.js';
import { AppModule } from '../app/app.module.js';
import { IdentityModule } from '../identity/identity.module.js';
import { SessionModule } from '../session/session.module.js';
import { TenantModule } from '../tenant/tenant.module.js';
import { UserModule } from '../user/user.module.js';
import { CheckAccess } from './access/check-access.js';
import { ManageShares } from './access/manage-shares.js';
import { SetGroupMembership } from './access/set-group-membership.js';
import { SetPrivileges } from './access/set-privileges.js';
import { SetRoles } from './access/set-roles.js';
import { UpdateApp } from './access/update-app.js';
import { ReadActivity } from './audit/read-activity.js';
import { ReadLog } from './audit/read-log.js';
import { Accounts } from './caller/accounts.js';
import { Atomically } from './caller/atomically.js';
import { Callers } from './caller/callers.js';
import { CheckPassword } from './caller/check-password.js';
import { CheckUserStatus } from './caller/check-user-status.js';
import { Identify } from './caller/identify.js';
import { LockOut } from './caller/lock-out.js';
import { LongLivedKeys } from './caller/long-lived-keys.js';
import { ReadOAuthToken } from './caller/read-oauth-token.js';
import { AddCredential } from './credentials/add-credential.js';
import { EditAccount } from './credentials/edit-account.js';
import { ManageApiKeys } from './credentials/manage-api-keys.js';
import { ManageCredentials } from './credentials/manage-credentials.js';
import { ReclaimAccount } from './credentials/reclaim-account.js';
import { RequestPasswordReset } from './credentials/request-password-reset.js';
import { ResetPassword } from './credentials/reset-password.js';
import { SetPassword } from './credentials/set-password.js';
import { AddFactor } from './factors/add-factor.js';
import { CheckFactor } from './factors/check-factor.js';
import { FactorOffers } from './factors/factor-offers.js';
import { ManageFactors } from './factors/manage-factors.js';
import { LinkProvider } from './federation/link-provider.js';
import { ReadProviderLinks } from './federation/read-provider-links.js';
import { SocialAccounts } from './federation/social-accounts.js';
import { SocialAuthorizations } from './federation/social-authorizations.js';
import { SocialLogin } from './federation/social-login.js';
import { UpgradeByProvider } from './federation/upgrade-by-provider.js';
import { ClaimIdentifier } from './identities/claim-identifier.js';
import { ManageIdentities } from './identities/manage-identities.js';
import { RequestVerification } from './identities/request-verification.js';
import { VerifyAddress } from './identities/verify-address.js';
import { CompleteLogin } from './login/complete-login.js';
import { IssueTokens } from './login/issue-tokens.js';
import { LogInAnonymously } from './login/log-in-anonymously.js';
import { LogInByOneTimeToken } from './login/log-in-by-one-time-token.js';
import { LogInByPasskey } from './login/log-in-by-passkey.js';
import { LogInBySecondFactor } from './login/log-in-by-second-factor.js';
import { LogIn } from './login/log-in.js';
import { PendingLogins } from './login/pending-logins.js';
import { RequireSecondFactor } from './login/require-second-factor.js';
import { CheckAccountOwner } from './mail/check-account-owner.js';
import { MailTemplates } from './mail/mail-templates.js';
import { MailedLinkApps } from './mail/mailed-link-apps.js';
import { MailedTokens } from './mail/mailed-tokens.js';
import { BrowserLogins } from './oauth/browser-logins.js';
import { ClientDocuments } from './oauth/client-documents.js';
import { Consents } from './oauth/consents.js';
import { DeviceLogins } from './oauth/device-logins.js';
import { RegisteredClients } from './oauth/registered-clients.js';
import { RequestedApis } from './oauth/requested-apis.js';
import { ReadUserClaims } from './oauth/read-user-claims.js';
import { Introspect } from './oauth/introspect.js';
import { LogOutBrowser } from './oauth/log-out-browser.js';
import { LogoutNotices } from './oauth/logout-notices.js';
import { LogoutSender } from './oauth/logout-sender.js';
import { OAuthClients } from './oauth/oauth-clients.js';
import { OAuthSessions } from './oauth/oauth-sessions.js';
import { OAuthTokens } from './oauth/oauth-tokens.js';
import { FirstAdmin } from './operations/first-admin.js';
import { ResetAdmin } from './operations/reset-admin.js';
import { RotateSigningKeys } from './operations/rotate-signing-keys.js';
import { Sweeper } from './operations/sweeper.js';
import { WatchClock } from './operations/watch-clock.js';
import { EndLogins } from './sessions/end-logins.js';
import { ManageAppPermissions } from './sessions/manage-app-permissions.js';
import { ManageSessions } from './sessions/manage-sessions.js';
import { RefreshSession } from './sessions/refresh-session.js';
import { Activate } from './sign-up/activate.js';
import { ReadActivation } from './sign-up/read-activation.js';
import { RedeemActivationCode } from './sign-up/redeem-activation-code.js';
import { SignUp } from './sign-up/sign-up.js';
import { StartActivation } from './sign-up/start-activation.js';
import { ExportUser } from './transfer/export-user.js';
import { ExportPool } from './transfer/export/export-pool.js';
import { ImportBatch } from './transfer/import/import-batch.js';
import { ImportUsers } from './transfer/import/import-users.js';
import { MergeSplitExport } from './transfer/import/merge-split-export.js';
import { RestoreAccess } from './transfer/import/restore-access.js';
import { ScreenUsers } from './transfer/import/screen-users.js';
import { StoreUsers } from './transfer/import/store-users.js';
import { CreateUser } from './users/create-user.js';
import { LeaveAnonymity } from './users/leave-anonymity.js';
import { RemoveUser } from './users/remove-user.js';
import { UpdateUser } from './users/update-user.js';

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
  ReadActivation,
  RedeemActivationCode,
  StartActivation,
  Atomically,
  CheckUserStatus,
  AddCredential,
  EditAccount,
  EndLogins,
  ExportUser,
  ManageCredentials,
  ReclaimAccount,
  RequestPasswordReset,
  Callers,
  CheckAccess,
  CheckAccountOwner,
  CheckPassword,
  ClaimIdentifier,
  CreateUser,
  FirstAdmin,
  Identify,
  LockOut,
  LongLivedKeys,
  IssueTokens,
  LeaveAnonymity,
  MailTemplates,
  LinkProvider,
  ReadProviderLinks,
  UpgradeByProvider,
  LogIn,
  LogInAnonymously,
  MailedLinkApps,
  MailedTokens,
  ManageApiKeys,
  ManageAppPermissions,
  ManageIdentities,
  RequestVerification,
  ManageShares,
  ManageSessions,
  ReadActivity,
  ReadLog,
  RefreshSession,
  RemoveUser,
  ResetAdmin,
  ResetPassword,
  SetGroupMembership,
  SetPassword,
  SetPrivileges,
  SetRoles,
  SignUp,
  SocialAccounts,
  SocialLogin,
  SocialAuthorizations,
  Sweeper,
  WatchClock,
  UpdateApp,
  UpdateUser,
  VerifyAddress,
  RotateSigningKeys,
  // Second factors
  AddFactor,
  CheckFactor,
  FactorOffers,
  CompleteLogin,
  LogInByOneTimeToken,
  LogInBySecondFactor,
  PendingLogins,
  LogInByPasskey,
  RequireSecondFactor,
  ManageFactors,
  // Moving in and out
  ExportPool,
  ImportBatch,
  ImportUsers,
  MergeSplitExport,
  RestoreAccess,
  ScreenUsers,
  StoreUsers,
  // OAuth
  BrowserLogins,
  ClientDocuments,
  Consents,
  DeviceLogins,
  ReadOAuthToken,
  RegisteredClients,
  RequestedApis,
  ReadUserClaims,
  Introspect,
  LogOutBrowser,
  LogoutNotices,
  LogoutSender,
  OAuthClients,
  OAuthSessions,
  OAuthTokens,
];

/** The whole core: the six modules, and the use cases that span them. */
@Module({ imports: modules, providers: flows, exports: [...modules, ...flows] })
export class FlowsModule {}
