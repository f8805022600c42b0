import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { Doc } from '../api/hal.js';
import { filtered } from '../api/hal.js';
import { markAllStale, useDoc } from '../api/queries.js';
import { HalForm } from '../forms/hal-form.js';
import { LoggedOutScreen } from '../frame/logged-out-screen.js';
import { Loaded } from '../parts/states.js';
import { useOwnHref, useParam } from '../url-state.js';

/** Where the link that the server prints at its first start leads. */
export function SetUpScreen(): ReactNode {
  const [token] = useParam('token');
  const query = useDoc<Doc & { description: string }>(
    filtered(useOwnHref(), { token }),
  );
  const navigate = useNavigate();
  const goOn = async (): Promise<void> => {
    await markAllStale();
    await navigate('/start', { replace: true });
  };
  return (
    <LoggedOutScreen title="Create the first admin">
      <Loaded query={query}>
        {({ description, _templates }) => (
          <>
            <Text size="sm" c="dimmed">
              Step 1 of 3. {description}
            </Text>
            {_templates?.default && (
              <HalForm
                template={_templates.default}
                layout="full-width"
                onDone={() => void goOn()}
              />
            )}
          </>
        )}
      </Loaded>
    </LoggedOutScreen>
  );
}
