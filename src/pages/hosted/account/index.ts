import { AccountPages } from './account-pages.js';
import { AddressesController } from './addresses.controller.js';
import { AddressesView } from './addresses.view.js';
import { AppsController } from './apps.controller.js';
import { CodesCookie } from './codes-cookie.js';
import { FactorsController } from './factors.controller.js';
import { LoggedOutPages } from './logged-out-pages.js';
import { DataAndLogoutController } from './data-and-logout.controller.js';
import { NewFactorViews } from './new-factor.views.js';
import { ProfileController } from './profile.controller.js';
import { ProvidersController } from './providers.controller.js';
import { SecurityController } from './security.controller.js';
import { SecurityView } from './security.view.js';
import { SessionsController } from './sessions.controller.js';
import { SharesController } from './shares.controller.js';

export const accountControllers = [
  ProfileController,
  AddressesController,
  SecurityController,
  FactorsController,
  ProvidersController,
  SessionsController,
  AppsController,
  SharesController,
  DataAndLogoutController,
];

export const accountProviders = [
  AccountPages,
  AddressesView,
  SecurityView,
  NewFactorViews,
  CodesCookie,
  LoggedOutPages,
];
