import {
  ColorInput,
  NumberInput,
  PasswordInput,
  Select,
  Switch,
  TextInput,
} from '@mantine/core';
import type { ReactNode } from 'react';
import type { Property } from '../api/hal.js';
import { inWords } from '../parts/values.js';
import type { FieldProps } from './field-props.js';
import { inputProps, isSetting } from './field-props.js';
import { GrantsEditor } from './grants-editor.js';
import { LongField } from './long-field.js';
import { resourceTypeOf, Picker } from './picker.js';
import { RulesEditor } from './rules-editor.js';

const TIMES = /^(expiresAt|since|before|created(Since|Before))$/;

/** The control for one of a form's properties. */
export function Field(props: FieldProps): ReactNode {
  const { name, type, format, options, limit } = props.property;
  if (limit) return <LimitField {...props} />;
  if (options) return <ChoiceField {...props} />;
  if (resourceTypeOf(name)) return <Picker {...props} />;
  if (name === 'privileges' || name === 'policyBody')
    return <GrantsEditor {...props} />;
  if (name === 'rules' || name === 'baseRules')
    return <RulesEditor {...props} />;
  if (format) return <LongField {...props} />;
  if (type === 'checkbox') return <FlagField {...props} />;
  if (TIMES.test(name)) return <TimeField {...props} />;
  return <LineField {...props} />;
}

function LimitField({ property, ...props }: FieldProps): ReactNode {
  const isOn = props.value !== null && props.value !== undefined;
  const strictest = property.name === 'rules' ? [] : {};
  return (
    <>
      <Switch
        className="wide"
        label={property.limit}
        checked={isOn}
        onChange={() => {
          props.onChange(isOn ? null : (property.value ?? strictest));
        }}
      />
      {isOn && (
        <Field {...props} property={{ ...property, limit: undefined }} />
      )}
    </>
  );
}

function ChoiceField(props: FieldProps): ReactNode {
  const { property, value, onChange, isFilter } = props;
  const choices = property.options?.inline.map(choiceOf) ?? [];
  const isFlag = property.type === 'checkbox';
  return (
    <Select
      {...inputProps(props)}
      data={choices}
      value={
        typeof value === 'boolean'
          ? String(value)
          : stringOrBlank(value) || null
      }
      onChange={(chosen) => {
        onChange(isFlag && chosen !== null ? chosen === 'true' : chosen);
      }}
      searchable={choices.length > 10}
      clearable={isSetting(property) || isFilter}
      allowDeselect={false}
      clearButtonProps={{ 'aria-label': `Clear ${property.prompt}` }}
    />
  );
}

function FlagField({
  property,
  value,
  error,
  onChange,
}: FieldProps): ReactNode {
  return (
    <Switch
      className="wide"
      label={property.prompt}
      error={error}
      checked={value === true}
      onChange={({ target }) => {
        onChange(target.checked);
      }}
    />
  );
}

function TimeField(props: FieldProps): ReactNode {
  const { property, value, onChange } = props;
  return (
    <TextInput
      {...inputProps(props)}
      label={property.prompt}
      type="datetime-local"
      // Without this, a year may have six digits.
      max="9999-12-30T23:59"
      value={localTime(stringOrBlank(value))}
      onChange={({ target }) => {
        onChange(target.value && new Date(target.value).toISOString());
      }}
    />
  );
}

function LineField(props: FieldProps): ReactNode {
  const { property, value, onChange } = props;
  const { name, type } = property;
  const shared = {
    ...inputProps(props),
    value: stringOrBlank(value),
    onChange,
  };
  if (type === 'number')
    return (
      <NumberInput
        {...shared}
        hideControls
        allowDecimal={false}
        value={typeof value === 'number' ? value : shared.value}
      />
    );
  if (name === 'color')
    return <ColorInput {...shared} withEyeDropper={false} fixOnBlur={false} />;
  const Input = isSecret(property) ? PasswordInput : TextInput;
  return (
    <Input
      {...shared}
      {...(Input === TextInput && { type })}
      autoComplete={autoCompleteOf(property)}
      onChange={({ target }) => {
        onChange(target.value);
      }}
    />
  );
}

function isSecret({ name, type }: Property): boolean {
  return type === 'password' || name.endsWith('Secret');
}

function stringOrBlank(value: unknown): string {
  return typeof value === 'string' ? value : '';
}

function choiceOf(option: string | { value: string; prompt: string }): {
  value: string;
  label: string;
} {
  if (typeof option !== 'string')
    return { value: option.value, label: option.prompt };
  const isReversed = option.startsWith('-');
  return {
    value: option,
    label: isReversed
      ? `${inWords(option.slice(1))}, reversed`
      : inWords(option),
  };
}

/** A password manager must not put the admin's own password into a form about someone else. */
function autoCompleteOf(property: Property): string {
  const { name, autoComplete } = property;
  const known: Partial<Record<string, string>> = {
    identifier: 'username',
    currentPassword: 'current-password',
    authenticationCode: 'one-time-code',
  };
  return (
    autoComplete ?? known[name] ?? (isSecret(property) ? 'new-password' : 'off')
  );
}

function localTime(iso: string): string {
  const time = new Date(iso);
  return Number.isNaN(time.getTime())
    ? ''
    : new Date(time.getTime() - time.getTimezoneOffset() * 60_000)
        .toISOString()
        .slice(0, 16);
}
