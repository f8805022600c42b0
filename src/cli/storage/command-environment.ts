import { readEnvFile } from '../../platform/config/env-file.js';
import { Environment } from '../../platform/config/environment.js';

/**
 * For a variable that only one command reads. Like a setting, it may come from
 * the environment or from `.env`.
 */
export function commandEnvironment(): Environment {
  const { variables, faults } = readEnvFile('.env');
  return new Environment({ ...variables, ...process.env }, faults);
}
