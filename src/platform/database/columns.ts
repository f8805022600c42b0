import { applyDecorators } from '@nestjs/common';
import { Column, ForeignKey, type ObjectType, PrimaryColumn } from 'typeorm';

// The column types that SQLite and MySQL treat alike. Each copies its options,
// since TypeORM writes into them.

interface Options {
  nullable?: boolean;
}

interface ReferenceOptions extends Options {
  primary?: boolean;
  onDelete?: 'CASCADE' | 'SET NULL' | 'RESTRICT';
}

export const IdKey = (): PropertyDecorator =>
  PrimaryColumn('varchar', { length: 24 });

export const HashKey = (): PropertyDecorator =>
  PrimaryColumn('varchar', { length: 64 });

export const TextColumn = (
  length: number,
  options: Options = {},
): PropertyDecorator => Column('varchar', { length, ...options });

export const IdColumn = (options?: Options): PropertyDecorator =>
  TextColumn(24, options);

/** A SHA-256 digest in hex. */
export const HashColumn = (options?: Options): PropertyDecorator =>
  TextColumn(64, options);

/** Milliseconds since 1970 in UTC, which no time zone setting can shift. */
export const TimeColumn = (options: Options = {}): PropertyDecorator =>
  Column('bigint', { ...options });

/** JSON text of 65,535 bytes at most. */
export const JsonColumn = (options: Options = {}): PropertyDecorator =>
  Column('simple-json', { ...options });

/** A foreign key. Unless told otherwise, the row goes when its parent does. */
export function Reference(
  parent: string | (() => ObjectType<unknown>),
  { onDelete = 'CASCADE', ...options }: ReferenceOptions = {},
): PropertyDecorator {
  return applyDecorators(
    Column('varchar', { length: 24, ...options }),
    ForeignKey(parent, { onDelete }),
  );
}
