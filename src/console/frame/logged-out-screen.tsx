import { Box, Paper, Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Brand } from './brand.js';

/** The layout of the screens for someone who is not logged in. */
export function LoggedOutScreen({
  title,
  children,
}: {
  title: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Box component="main" maw={440} mx="auto" px="md" pt="10vh" pb="xl">
      <title>{`${title} · Hallpass`}</title>
      <Paper withBorder p="xl">
        <Stack>
          <Brand />
          <Title order={1}>{title}</Title>
          {children}
        </Stack>
      </Paper>
    </Box>
  );
}
