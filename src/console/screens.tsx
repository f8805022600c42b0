import type { ReactNode } from 'react';
import { Route, Routes } from 'react-router';
import { CheckScreen } from './access/check-screen.js';
import { GroupScreen } from './access/group-screen.js';
import { RolesOrGroupsScreen } from './access/roles-or-groups-screen.js';
import { RoleScreen } from './access/role-screen.js';
import { AppScreen } from './apps/app-screen.js';
import { AppsScreen } from './apps/apps-screen.js';
import { FirstApp } from './first-run/first-app.js';
import { LogScreen } from './log/log-screen.js';
import { Overview } from './overview/overview.js';
import { Unavailable } from './parts/screen.js';
import { ResourceServerScreen } from './resource-servers/resource-server-screen.js';
import { ResourceServersScreen } from './resource-servers/resource-servers-screen.js';
import { TenantScreen } from './tenants/tenant-screen.js';
import { TenantsScreen } from './tenants/tenants-screen.js';
import { UserScreen } from './users/user-screen.js';
import { UsersScreen } from './users/users-screen.js';

/** Maps each of the console's routes to its screen. */
export function Screens(): ReactNode {
  return (
    <Routes>
      <Route index element={<Overview />} />
      <Route path="start" element={<FirstApp />} />
      <Route path="user" element={<UsersScreen />} />
      <Route path="user/:id" element={<UserScreen />} />
      <Route path="app" element={<AppsScreen />} />
      <Route path="app/:id" element={<AppScreen />} />
      <Route path="resource-server" element={<ResourceServersScreen />} />
      <Route path="resource-server/:id" element={<ResourceServerScreen />} />
      <Route
        path="role"
        element={<RolesOrGroupsScreen noun="role" key="role" />}
      />
      <Route path="role/:id" element={<RoleScreen />} />
      <Route
        path="group"
        element={<RolesOrGroupsScreen noun="group" key="group" />}
      />
      <Route path="group/:id" element={<GroupScreen />} />
      <Route path="check" element={<CheckScreen />} />
      <Route path="log" element={<LogScreen />} />
      <Route path="tenant" element={<TenantsScreen />} />
      <Route path="tenant/:id" element={<TenantScreen />} />
      <Route path="*" element={<Unavailable />} />
    </Routes>
  );
}
