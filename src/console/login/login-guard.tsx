import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useEffect, useState } from 'react';
import type { Doc } from '../api/hal.js';
import { hrefOf } from '../api/hal.js';
import { HomeContext } from '../api/home.js';
import { refresh, useDoc } from '../api/queries.js';
import { loginEvents, ROOT } from '../api/request.js';
import { LoggedOutScreen } from '../frame/logged-out-screen.js';
import { Dialog } from '../parts/dialog.js';
import { Loading } from '../parts/states.js';
import { LoginForm } from './login-form.js';

/**
 * Shows the login form until the user is logged in. If the session ends later, the screen and
 * what was typed stay behind a login dialog.
 */
export function LoginGuard({ children }: { children: ReactNode }): ReactNode {
  const query = useDoc(ROOT);
  const [home, setHome] = useState<Doc>();
  const current = hrefOf(query.data, 'authenticated-as')
    ? query.data
    : undefined;
  if (current && current !== home) setHome(current);

  const [isPrompting, closePrompt] = useLoginPrompt(home !== undefined);
  const resume = async (session: Doc): Promise<void> => {
    // Someone else must not see what is left on the screen.
    if (home && hrefOf(session, 'user') !== hrefOf(home, 'authenticated-as')) {
      location.reload();
      return;
    }
    await refresh();
    closePrompt();
  };
  const form = <LoginForm onDone={(session) => void resume(session)} />;
  if (!home)
    return query.isFetched && !current ? (
      <LoggedOutScreen title="Log in">{form}</LoggedOutScreen>
    ) : (
      <Loading />
    );
  return (
    <HomeContext value={home}>
      {children}
      {(isPrompting || !current) && (
        <Dialog
          onClose={closePrompt}
          withCloseButton={Boolean(current)}
          closeOnEscape={false}
          title="Log in again to go on"
          zIndex={250}
          overlayProps={{ blur: 8 }}
        >
          {form}
        </Dialog>
      )}
    </HomeContext>
  );
}

/** Returns whether a request has asked for a new login, and a function that resets this. */
function useLoginPrompt(listens: boolean): [boolean, () => void] {
  const [isPrompting, { open, close }] = useDisclosure();
  useEffect(() => {
    if (listens) loginEvents.addEventListener('needed', open);
    return (): void => {
      loginEvents.removeEventListener('needed', open);
    };
  }, [listens, open]);
  return [isPrompting, close];
}
