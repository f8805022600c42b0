import { AppShell, Box, Burger, Group, NavLink } from '@mantine/core';
import { useDisclosure, useMediaQuery } from '@mantine/hooks';
import type { LucideIcon } from 'lucide-react';
import {
  AppWindowIcon,
  BookOpenIcon,
  LayoutDashboardIcon,
  NetworkIcon,
  ScrollTextIcon,
  ServerIcon,
  ShieldIcon,
  ShieldQuestionMarkIcon,
  UserIcon,
  UsersIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { hrefOf } from '../api/hal.js';
import { useHome } from '../api/home.js';
import { routeOf, useRoute } from '../url-state.js';
import { AccountMenu } from './account-menu.js';
import { Brand } from './brand.js';
import { ScreenContainer } from './screen-container.js';
import { TenantSwitcher } from './tenant-switcher.js';

/** A section is shown if the home document has its link. */
const sections: { rel: string; label: string; icon: LucideIcon }[] = [
  { rel: 'self', label: 'Overview', icon: LayoutDashboardIcon },
  { rel: 'user-collection', label: 'Users', icon: UserIcon },
  { rel: 'app-collection', label: 'Apps', icon: AppWindowIcon },
  { rel: 'resource-server-collection', label: 'APIs', icon: ServerIcon },
  { rel: 'tenant-collection', label: 'Tenants', icon: NetworkIcon },
  { rel: 'role-collection', label: 'Roles', icon: ShieldIcon },
  { rel: 'group-collection', label: 'Groups', icon: UsersIcon },
  { rel: 'check', label: 'Check access', icon: ShieldQuestionMarkIcon },
  { rel: 'log-collection', label: 'Audit log', icon: ScrollTextIcon },
];

export function Shell({ children }: { children: ReactNode }): ReactNode {
  const [isOpen, menu] = useDisclosure();
  const isPhone = useMediaQuery('(max-width: 47.99em)', false, {
    getInitialValueInEffect: false,
  });
  return (
    <AppShell
      header={{ height: 56 }}
      navbar={{ width: 224, breakpoint: 'sm', collapsed: { mobile: !isOpen } }}
      padding={{ base: 'sm', sm: 'xl' }}
    >
      <a href="#main" className="skip">
        Skip to the content
      </a>
      <AppShell.Header>
        <Group h="100%" px="md" gap="sm" wrap="nowrap">
          <Burger
            opened={isOpen}
            onClick={menu.toggle}
            hiddenFrom="sm"
            size="sm"
            aria-label="Menu"
          />
          <Box visibleFrom="sm" w={196}>
            <Brand />
          </Box>
          <TenantSwitcher />
          <AccountMenu />
        </Group>
      </AppShell.Header>
      <AppShell.Navbar p="sm" aria-label="Main" inert={isPhone && !isOpen}>
        <Sections onChoose={menu.close} />
      </AppShell.Navbar>
      <AppShell.Main id="main" tabIndex={-1}>
        <ScreenContainer>{children}</ScreenContainer>
      </AppShell.Main>
    </AppShell>
  );
}

function Sections({ onChoose }: { onChoose: () => void }): ReactNode {
  const home = useHome();
  const route = useRoute();
  const here = useLocation().pathname.split('/')[1];
  return (
    <>
      {sections.map(({ rel, label, icon: Icon }) => {
        const href = hrefOf(home, rel);
        const isHere = href !== undefined && routeOf(href).slice(1) === here;
        return (
          href && (
            <NavLink
              key={rel}
              component={Link}
              to={route(routeOf(href))}
              label={label}
              leftSection={<Icon size={17} />}
              active={isHere}
              aria-current={isHere ? 'page' : undefined}
              onClick={onChoose}
            />
          )
        );
      })}
      <NavLink
        mt="auto"
        href={hrefOf(home, 'service-doc')}
        label="API reference"
        leftSection={<BookOpenIcon size={17} />}
      />
    </>
  );
}
