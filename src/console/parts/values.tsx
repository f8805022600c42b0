import { Badge, Box, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { GrantMap } from '../api/documents.js';

const dates = new Intl.DateTimeFormat(undefined, {
  dateStyle: 'medium',
  timeStyle: 'short',
});

export function Timestamp({ time }: { time?: string | null }): ReactNode {
  if (!time)
    return (
      <Text span inherit c="dimmed">
        Never
      </Text>
    );
  return (
    <time dateTime={time} title={time}>
      {dates.format(new Date(time))}
    </time>
  );
}

export function TwoLines({
  children,
  second,
}: {
  children: ReactNode;
  second: ReactNode;
}): ReactNode {
  return (
    <>
      <div>{children}</div>
      <Text component="div" size="xs" c="dimmed">
        {second}
      </Text>
    </>
  );
}

export function Grants({
  map,
  most = Infinity,
}: {
  map?: GrantMap | null;
  most?: number;
}): ReactNode {
  const grants = Object.entries(map ?? {}).flatMap(([resource, names]) =>
    names.map((name) => (resource === '*' ? name : `${name} on ${resource}`)),
  );
  if (grants.length === 0)
    return (
      <Text span size="sm" c="dimmed">
        None
      </Text>
    );
  return (
    <Group gap={4}>
      {grants.slice(0, most).map((grant) => (
        <Badge key={grant} className="grant">
          {grant}
        </Badge>
      ))}
      {grants.length > most && (
        <Badge color="gray">+{grants.length - most}</Badge>
      )}
    </Group>
  );
}

/** Shows fields read-only, for a caller who is offered no form to edit them. */
export function Facts({
  doc,
  names,
}: {
  doc: object;
  names: string[];
}): ReactNode {
  const facts = Object.entries(doc).filter(([name]) => names.includes(name));
  return (
    <Box component="dl" className="fields" m={0}>
      {facts.map(([name, value]) => (
        <div key={name}>
          <Text component="dt" size="sm" c="dimmed">
            {inWords(name)}
          </Text>
          <Text
            component="dd"
            size="sm"
            m={0}
            style={{ whiteSpace: 'pre-wrap' }}
          >
            {textOf(value)}
          </Text>
        </div>
      ))}
    </Box>
  );
}

/** The scopes that a client has of each API. */
export function ApiScopes({ map }: { map?: GrantMap | null }): ReactNode {
  return Object.entries(map ?? {}).map(([identifier, names]) => (
    <div key={identifier}>
      {identifier}: {names.join(', ') || 'no scopes'}
    </div>
  ));
}

/** Turns a name such as `givenName` or `login-failed` into words. */
export function inWords(name: string): string {
  const words = name
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replaceAll('-', ' ')
    .replace('resource server', 'API')
    .replace(/\bdpop\b/, 'DPoP')
    .replace(/\b(api|jwks|par|ur[il])(?=s?\b)/g, (short) =>
      short.toUpperCase(),
    );
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function textOf(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'string') return value || '–';
  if (typeof value === 'number') return String(value);
  const parts = Object.entries(value ?? {}).map(([key, part]) =>
    Array.isArray(value) ? textOf(part) : `${key}: ${textOf(part)}`,
  );
  return parts.join('\n') || '–';
}
