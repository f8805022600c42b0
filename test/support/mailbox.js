import { once } from 'node:events';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { eventually } from './eventually.js';

/** A real SMTP server on loopback, which can be taken down and brought back. */
export async function openMailbox() {
  const messages = [];
  let smtp;
  let port = 0;
  const mailbox = {
    async start() {
      smtp = new SMTPServer({
        disabledCommands: ['AUTH', 'STARTTLS'],
        disableReverseLookup: true,
        async onData(stream, { envelope }, done) {
          const recipients = envelope.rcptTo.map(({ address }) => address);
          messages.push({ ...(await simpleParser(stream)), recipients });
          done();
        },
      });
      await once(smtp.listen(port, '127.0.0.1'), 'listening');
      port = smtp.server.address().port;
      mailbox.url = `smtp://127.0.0.1:${port}`;
    },
    stop: () => new Promise((resolve) => smtp.close(resolve)),
    unread: (to) => messages.filter((one) => one.recipients.includes(to)),
    /** Waits for the oldest unread message to an address. `link` is its first URL. */
    async take(to) {
      const message = await eventually(() => mailbox.unread(to)[0]);
      messages.splice(messages.indexOf(message), 1);
      const [link] = /http\S+/.exec(message.text) ?? [];
      return { ...message, link: link && new URL(link) };
    },
  };
  await mailbox.start();
  return mailbox;
}
