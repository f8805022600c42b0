import {
  ColorInput,
  PasswordInput,
  Select,
  Switch,
  TextInput,
} from '@mantine/core';
import type { ReactNode } from 'react';
import type { Property } from '../api/hal.js';
import { inWords } from '../parts/values.js';
import { ApiScopesEditor } from './api-scopes-editor.js';
import { DateField } from './date-field.js';
import type { FieldProps } from './field-props.js';
import { inputProps, isSetting, listProps } from './field-props.js';
import { GrantsEditor } from './grants-editor.js';
import { LongField } from './long-field.js';
import { NumberField } from './number-field.js';
import { ClaimsEditor, ScopesEditor } from './pairs-editor.js';
import { NOT_CHOSEN, resourceTypeOf, Picker } from './picker.js';
import { RulesEditor } from './rules-editor.js';
import { textIn, Typed, typed } from './typed.js';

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
  if (name === 'scopes') return <ScopesEditor {...props} />;
  if (name === 'claims') return <ClaimsEditor {...props} />;
  if (name === 'apiScopes') return <ApiScopesEditor {...props} />;
  if (format) return <LongField {...props} />;
  if (type === 'checkbox') return <FlagField {...props} />;
  if (type === 'date' || TIMES.test(name)) return <DateField {...props} />;
  if (type === 'number') return <NumberField {...props} />;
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
  const plain = typeof value === 'boolean' ? String(value) : textIn(value);
  const current =
    value instanceof Typed || !plain
      ? undefined
      : choices.find((one) => one.value === plain);
  return (
    <Select
      {...inputProps(props)}
      {...listProps(props)}
      data={choices}
      value={current?.value ?? null}
      searchValue={current?.label ?? plain}
      onInput={({ currentTarget }) => {
        onChange(typed(currentTarget.value, () => NOT_CHOSEN));
      }}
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

function LineField(props: FieldProps): ReactNode {
  const { property, value, onChange } = props;
  const { name, type } = property;
  const shared = {
    ...inputProps(props),
    value: textIn(value),
    onChange,
  };
  if (name === 'color')
    return <ColorInput {...shared} withEyeDropper={false} fixOnBlur={false} />;
  const Input = isSecret(property) ? PasswordInput : TextInput;
  return (
    <Input
      {...shared}
      // With type="email", Chromium would rewrite a domain such as bücher.example in Punycode.
      inputMode={type === 'email' || type === 'url' ? type : undefined}
      autoCapitalize={type === 'text' ? undefined : 'none'}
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
    currentPassword: 'current-password',
    authenticationCode: 'one-time-code',
  };
  return (
    autoComplete ?? known[name] ?? (isSecret(property) ? 'new-password' : 'off')
  );
}
