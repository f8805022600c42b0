import {
  ActionIcon,
  Group,
  Menu,
  useComputedColorScheme,
  useMantineColorScheme,
} from '@mantine/core';
import {
  CircleUserIcon,
  LogOutIcon,
  MoonIcon,
  SunIcon,
  UserIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { User } from '../api/documents.js';
import type { Template } from '../api/hal.js';
import { hrefOf } from '../api/hal.js';
import { useHome } from '../api/home.js';
import { useDoc } from '../api/queries.js';
import { ROOT, submit } from '../api/request.js';
import { notifyFailure } from '../parts/states.js';
import { routeOf, useRoute } from '../url-state.js';

export function AccountMenu(): ReactNode {
  const home = useHome();
  const currentUser = useDoc<User>(hrefOf(home, 'authenticated-as')).data;
  const route = useRoute();
  const logout = home?._templates?.logout;
  const logOut = (template: Template): void => {
    // A full page load drops all the data that this user has seen.
    submit(template).then(() => {
      location.assign(`${ROOT}console`);
    }, notifyFailure);
  };
  return (
    <Group gap={4} ml="auto" wrap="nowrap">
      <ThemeSwitch />
      <Menu position="bottom-end" withInitialFocusPlaceholder={false}>
        <Menu.Target>
          <ActionIcon
            variant="subtle"
            color="gray"
            size="lg"
            aria-label="Your account"
          >
            <CircleUserIcon size={20} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          {currentUser && (
            <Menu.Item
              component={Link}
              to={route(routeOf(currentUser._links.self.href))}
              leftSection={<UserIcon size={16} />}
            >
              {currentUser.email ?? currentUser.nickname}
            </Menu.Item>
          )}
          {logout && (
            <Menu.Item
              leftSection={<LogOutIcon size={16} />}
              onClick={() => {
                logOut(logout);
              }}
            >
              {logout.title}
            </Menu.Item>
          )}
        </Menu.Dropdown>
      </Menu>
    </Group>
  );
}

function ThemeSwitch(): ReactNode {
  const { setColorScheme } = useMantineColorScheme();
  const isDark = useComputedColorScheme() === 'dark';
  return (
    <ActionIcon
      variant="subtle"
      color="gray"
      size="lg"
      aria-label={isDark ? 'Use the light theme' : 'Use the dark theme'}
      onClick={() => {
        setColorScheme(isDark ? 'light' : 'dark');
      }}
    >
      {isDark ? <SunIcon size={18} /> : <MoonIcon size={18} />}
    </ActionIcon>
  );
}
