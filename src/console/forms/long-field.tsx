import { Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import type { FieldProps } from './field-props.js';
import { inputProps } from './field-props.js';
import { readJson } from './read-json.js';
import { Typed, typed } from './typed.js';

/** A text area for a list of lines, or for JSON. */
export function LongField(props: FieldProps): ReactNode {
  const { property, value, onChange } = props;
  const shared = { ...inputProps(props), autosize: true, maxRows: 20 };
  if (property.format === 'lines') {
    return (
      <Textarea
        {...shared}
        className="wide"
        minRows={2}
        placeholder="One a line"
        value={Array.isArray(value) ? value.join('\n') : ''}
        onChange={({ target }) => {
          onChange(target.value.split('\n'));
        }}
      />
    );
  }
  const stored = value ? JSON.stringify(value, null, 2) : '';
  return (
    <Textarea
      {...shared}
      className="wide code"
      minRows={4}
      spellCheck={false}
      placeholder="JSON"
      value={value instanceof Typed ? value.text : stored}
      onChange={({ target }) => {
        onChange(typed(target.value, readJson));
      }}
    />
  );
}
