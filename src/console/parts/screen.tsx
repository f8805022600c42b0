import { Box, Group, Paper, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Empty } from './states.js';

interface ScreenProps {
  title: string;
  lead?: ReactNode;
  above?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

export function Screen({
  title,
  lead,
  above,
  actions,
  children,
}: ScreenProps): ReactNode {
  return (
    <Stack gap="lg">
      <title>{`${title} · Hallpass`}</title>
      <Stack gap={4} align="flex-start">
        {above}
        <Group justify="space-between" gap="xs" w="100%">
          <Title order={1}>{title}</Title>
          <Group gap="xs">{actions}</Group>
        </Group>
        <Text component="div" size="sm" c="dimmed">
          {lead}
        </Text>
      </Stack>
      {children}
    </Stack>
  );
}

export function Panel({
  title,
  lead,
  actions,
  children,
}: Partial<Omit<ScreenProps, 'above'>>): ReactNode {
  return (
    <Paper component="section" withBorder p={{ base: 'sm', sm: 'lg' }}>
      <Stack>
        {title && (
          <Group justify="space-between" align="flex-start">
            <Box flex="1 1 14rem">
              <Title order={2}>{title}</Title>
              <Text component="div" size="sm" c="dimmed">
                {lead}
              </Text>
            </Box>
            <Group gap="xs">{actions}</Group>
          </Group>
        )}
        {children}
      </Stack>
    </Paper>
  );
}

/** The screen for a route that does not exist, or that the home document does not offer to this user. */
export function Unavailable(): ReactNode {
  return (
    <Screen title="Nothing here">
      <Panel>
        <Empty title="This page does not exist, or is not for you">
          An admin of your tenant can give you access.
        </Empty>
      </Panel>
    </Screen>
  );
}
