import { MantineProvider } from '@mantine/core';
import '@mantine/core/styles.css';
import { Notifications } from '@mantine/notifications';
import '@mantine/notifications/styles.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { setNonce } from 'get-nonce';
import { createRoot } from 'react-dom/client';
import { BrowserRouter, Route, Routes } from 'react-router';
import { queryClient } from './api/queries.js';
import { ROOT } from './api/request.js';
import './console.css';
import { SetUpScreen } from './first-run/set-up.js';
import { Shell } from './frame/shell.js';
import { LoginGuard } from './login/login-guard.js';
import { SecretDialogProvider } from './parts/secrets.js';
import { Screens } from './screens.js';
import { contrasts, theme } from './theme.js';

const nonce =
  document.querySelector<HTMLScriptElement>('script[nonce]')?.nonce ?? '';
setNonce(nonce);

const container = document.getElementById('console');
if (!container) throw new Error('The page has no place for the console.');

createRoot(container).render(
  <MantineProvider
    theme={theme}
    cssVariablesResolver={contrasts}
    defaultColorScheme="auto"
    getStyleNonce={() => nonce}
  >
    <QueryClientProvider client={queryClient}>
      <BrowserRouter basename={`${ROOT}console`}>
        <Notifications position="bottom-right" />
        <SecretDialogProvider>
          <Routes>
            <Route path="setup" element={<SetUpScreen />} />
            <Route
              path="*"
              element={
                <LoginGuard>
                  <Shell>
                    <Screens />
                  </Shell>
                </LoginGuard>
              }
            />
          </Routes>
        </SecretDialogProvider>
      </BrowserRouter>
    </QueryClientProvider>
  </MantineProvider>,
);
