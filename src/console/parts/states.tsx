import { Alert, Button, Skeleton, Stack, Text } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import type { UseQueryResult } from '@tanstack/react-query';
import { CircleAlertIcon, InboxIcon } from 'lucide-react';
import type { ReactNode } from 'react';

export function Loading(): ReactNode {
  return (
    <Stack role="status" aria-label="Loading" p="md" gap="sm">
      {['40%', '100%', '85%'].map((width) => (
        <Skeleton key={width} h={18} w={width} />
      ))}
    </Stack>
  );
}

export function Empty({
  title,
  children,
}: {
  title: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <Stack align="center" gap={4} py="xl" px="md" ta="center">
      <InboxIcon
        size={28}
        strokeWidth={1.5}
        color="var(--mantine-color-dimmed)"
      />
      <Text fw={600}>{title}</Text>
      <Text size="sm" c="dimmed" maw={420}>
        {children}
      </Text>
    </Stack>
  );
}

export function Failure({
  error,
  onRetry,
}: {
  error: Error;
  onRetry?: () => void;
}): ReactNode {
  return (
    <Alert color="red" icon={<CircleAlertIcon size={18} />}>
      {error.message}
      {onRetry && (
        <Button
          display="block"
          mt="xs"
          size="xs"
          variant="default"
          onClick={onRetry}
        >
          Try again
        </Button>
      )}
    </Alert>
  );
}

/**
 * Renders a query's data. The data stays in view if a later fetch fails, since a form in it
 * may hold typed text.
 */
export function Loaded<Data>({
  query,
  children,
}: {
  query: UseQueryResult<Data>;
  children: (data: Data) => ReactNode;
}): ReactNode {
  const { data, error } = query;
  return (
    <>
      {error && <Failure error={error} onRetry={() => void query.refetch()} />}
      {data === undefined ? !error && <Loading /> : children(data)}
    </>
  );
}

export function notifySuccess(message: string): void {
  notifications.show({
    message,
    color: 'green',
    role: 'status',
    autoClose: 3000,
  });
}

export function notifyFailure({ message }: Error): void {
  notifications.show({ message, color: 'red' });
}
