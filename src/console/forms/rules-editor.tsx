import { Chip, Group, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { PathRule } from '../api/documents.js';
import type { FieldProps } from './field-props.js';
import { incompleteRow, Rows } from './rows.js';
import type { Reading } from './typed.js';
import { Typed } from './typed.js';

const ACCESS = { c: 'Create', r: 'Read', u: 'Update', d: 'Delete' };

/** Rules that are being edited, which may for now be incomplete. */
class RulesDraft extends Typed {
  constructor(readonly rows: PathRule[]) {
    super(readRules(rows));
  }
}

function readRules(rows: PathRule[]): Reading {
  for (const [at, { path, access }] of rows.entries()) {
    if (!path.trim()) return incompleteRow(at, 'path');
    if (!access) return incompleteRow(at, 'kind of access');
  }
  return { value: rows };
}

export function RulesEditor({
  property,
  value,
  onChange,
  error,
}: FieldProps): ReactNode {
  return (
    <Rows
      legend={property.prompt}
      hint="A path is a regular expression that must match whole, such as /things/[^/]+."
      error={error}
      noun="path rule"
      rows={rulesIn(value)}
      blank={{ path: '', access: 'r' }}
      onChange={(changed) => {
        onChange(new RulesDraft(changed));
      }}
    >
      {(rule, set) => (
        <RuleInputs rule={rule} isRefused={Boolean(error)} onChange={set} />
      )}
    </Rows>
  );
}

interface RuleProps {
  rule: PathRule;
  isRefused: boolean;
  onChange: (rule: PathRule) => void;
}

function RuleInputs({
  rule: { path, access },
  isRefused,
  onChange,
}: RuleProps): ReactNode {
  return (
    <>
      <TextInput
        flex="1 1 12rem"
        className="code"
        aria-label="Path"
        placeholder="/things/.*"
        value={path}
        error={isRefused && !path.trim()}
        onChange={({ target }) => {
          onChange({ path: target.value, access });
        }}
      />
      <Chip.Group
        multiple
        value={access.split('')}
        onChange={(letters) => {
          onChange({ path, access: letters.join('') });
        }}
      >
        <Group gap={4}>
          {Object.entries(ACCESS).map(([letter, label]) => (
            <Chip key={letter} value={letter} size="xs">
              {label}
            </Chip>
          ))}
        </Group>
      </Chip.Group>
    </>
  );
}

function rulesIn(value: unknown): PathRule[] {
  if (value instanceof RulesDraft) return value.rows;
  return Array.isArray(value) ? value.filter(isRule) : [];
}

function isRule(value: unknown): value is PathRule {
  return value instanceof Object && 'path' in value && 'access' in value;
}
