import type { Provider } from '@nestjs/common';
import { getRepositoryToken } from '@nestjs/typeorm';
import { type EntityManager, type ObjectLiteral, Repository } from 'typeorm';
import { Database } from './database.js';

type Entity = new () => ObjectLiteral;

/**
 * Providers for `@InjectRepository()`. Unlike those of `forFeature()`, these
 * repositories join the transaction that their caller is in.
 */
export function repositoriesOf(entities: Entity[]): Provider[] {
  return entities.map((entity) => ({
    provide: getRepositoryToken(entity),
    inject: [Database],
    useFactory: (database: Database): Repository<ObjectLiteral> =>
      Object.defineProperty(
        new Repository(entity, database.manager),
        'manager',
        { get: (): EntityManager => database.manager },
      ),
  }));
}
