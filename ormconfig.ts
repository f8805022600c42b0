import { DataSource } from 'typeorm';
import { entities } from './src/entities.js';
import { loadSettings } from './src/platform/config/settings.js';
import { connectionOptions } from './src/platform/database/connection-options.js';

/** For the TypeORM CLI (`npm run typeorm`): the database the server would use. */
export default new DataSource(connectionOptions(loadSettings(), entities));
