import { Module } from '@nestjs/common';
import { Dialect } from '../../api/dialect.js';
import { OidcModule } from '../../api/oidc/oidc.module.js';
import { AuthModule } from '../../auth/auth.module.js';
import { FlowsModule } from '../../flows/flows.module.js';
import { accountControllers, accountProviders } from './account/index.js';
import { HostedLogin } from './login/hosted-login.js';
import { DeviceController } from './oauth/device.controller.js';
import { InteractionController } from './oauth/interaction.controller.js';
import { LoginController } from './login/login.controller.js';
import { LoginPage } from './login/login.page.js';
import { LogoutController } from './oauth/logout.controller.js';
import { MailedLinkController } from './mailed-links/mailed-link.controller.js';
import { ProviderRedirects } from './login/provider-redirects.js';
import { SecondFactorController } from './login/second-factor.controller.js';
import { SecondFactorPage } from './login/second-factor.page.js';
import { SignUpController } from './sign-up/sign-up.controller.js';
import { SocialController } from './login/social.controller.js';
import { ThemeController } from './page/theme.controller.js';
import { LoginOptions } from './login/login-options.js';

/** The pages that an app's users see. They are no part of the HAL API. */
export const hostedPages: Dialect = {
  name: 'hosted',
  paths: /^\/(hosted|interaction|logout|device)(\/|$)/,
};

@Module({
  imports: [FlowsModule, AuthModule, OidcModule],
  controllers: [
    LoginController,
    SecondFactorController,
    SocialController,
    SignUpController,
    MailedLinkController,
    InteractionController,
    DeviceController,
    LogoutController,
    ThemeController,
    ...accountControllers,
  ],
  providers: [
    LoginOptions,
    HostedLogin,
    ProviderRedirects,
    LoginPage,
    SecondFactorPage,
    ...accountProviders,
  ],
})
export class HostedModule {}
