import { Box, Button } from '@mantine/core';
import { useDidUpdate } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { useByIds, useTenant } from '../api/home.js';
import { Panel, Screen } from '../parts/screen.js';
import { Empty, Failure, Loading } from '../parts/states.js';
import { ErrorBoundary } from './error-boundary.js';

/**
 * Wraps the current screen. Each screen starts with fresh state, scrolled to the top and
 * focused, as a new page would.
 */
export function ScreenContainer({
  children,
}: {
  children: ReactNode;
}): ReactNode {
  const { pathname } = useLocation();
  const { within, tenant } = useTenant();
  const screenKey = [pathname, within].join(' ');
  useDidUpdate(() => {
    document.getElementById('main')?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [screenKey]);
  return (
    <Box maw={1120} mx="auto" key={screenKey}>
      <ErrorBoundary>
        {within && !tenant ? <MissingTenant id={within} /> : children}
      </ErrorBoundary>
    </Box>
  );
}

function MissingTenant({ id }: { id: string }): ReactNode {
  const { pathname } = useLocation();
  const { isFetching, error, refetch } = useByIds('tenant', [id]);
  if (isFetching) return <Loading />;
  if (error) return <Failure error={error} onRetry={() => void refetch()} />;
  return (
    <Screen title="No such tenant">
      <Panel>
        <Empty title="This link is into a tenant that is gone, or is not for you" />
        <Button component={Link} to={pathname} mx="auto">
          Go on without it
        </Button>
      </Panel>
    </Screen>
  );
}
