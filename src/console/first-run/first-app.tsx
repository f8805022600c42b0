import { Box, Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { App } from '../api/documents.js';
import { hrefOf, itemsOf } from '../api/hal.js';
import { useByIds, useHome, useTenant } from '../api/home.js';
import { refresh } from '../api/queries.js';
import { QuickStart } from '../apps/quick-start.js';
import { HalForm } from '../forms/hal-form.js';
import { Panel, Screen, Unavailable } from '../parts/screen.js';
import { Loading } from '../parts/states.js';
import { routeOf, useParam, useRoute } from '../url-state.js';

export function FirstApp(): ReactNode {
  const [id] = useParam('app');
  return id ? <AppReady id={id} /> : <NameTheApp />;
}

function AppReady({ id }: { id: string }): ReactNode {
  const { data, isFetching } = useByIds<App>('app', [id]);
  const [app] = itemsOf(data);
  const route = useRoute();
  if (!app) return isFetching ? <Loading /> : <Unavailable />;
  return (
    <Screen
      title={`${app.name} is ready`}
      lead="Step 3 of 3. Give it its first user."
      actions={
        <Button component={Link} to={route(routeOf(app._links.self.href))}>
          Go to the app
        </Button>
      }
    >
      <QuickStart app={app} />
    </Screen>
  );
}

function NameTheApp(): ReactNode {
  const [, setId] = useParam('app');
  const { tenant } = useTenant();
  const own = hrefOf(useHome(), 'tenant');
  const route = useRoute();
  const template = tenant?._templates?.['create-app'];
  if (!template) return own && !tenant ? <Loading /> : <Unavailable />;
  return (
    <Screen
      title="Create your first app"
      lead="Step 2 of 3. An app has its own users, keys and login pages."
      actions={
        <Button component={Link} to={route('/')} variant="subtle">
          Skip
        </Button>
      }
    >
      <Box maw={520}>
        <Panel>
          <HalForm
            template={template}
            only={['name']}
            layout="full-width"
            submitLabel="Create the app"
            onDone={async (created) => {
              await refresh();
              setId(created.id ?? null);
            }}
          />
        </Panel>
      </Box>
    </Screen>
  );
}
