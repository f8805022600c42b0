// a12n-server's own command logs every request and listens on every interface. This script mounts
// it as a library, and does neither.
import { init, mainMw } from '@curveball/a12n-server';
import { Application } from '@curveball/core';
import { init as migrate } from './node_modules/@curveball/a12n-server/dist/database.js';

await migrate();
await init();

const app = new Application();
app.use(mainMw());
const server = app.listen(Number(process.env.PORT), '127.0.0.1');
server.on('listening', () => console.log('listening'));
// Connections sit idle while a run's last requests finish.
server.keepAliveTimeout = 72_000;
