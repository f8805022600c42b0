import { openMailbox } from '../../support/mailbox.js';
import { makeStorage } from '../../support/storage.js';
import { startProviders } from './providers.js';
import { startBuild } from './start-build.js';

/** An empty database, a mail server and the social providers, on which to `start` a build. */
export async function makeInstallation(engine) {
  const installation = {
    storage: await makeStorage(engine),
    mailbox: await openMailbox(),
    providers: await startProviders(),
    async start(checkout, settings) {
      const { storage, mailbox, providers } = installation;
      installation.server = await startBuild(checkout, storage, {
        ...settings,
        ...providers.settings,
        SMTP_URL: mailbox.url,
      });
    },
    async remove() {
      await installation.server?.stop();
      installation.providers.stop();
      await installation.mailbox.stop();
      await installation.storage.drop();
    },
  };
  return installation;
}
