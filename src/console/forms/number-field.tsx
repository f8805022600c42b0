import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { FieldProps } from './field-props.js';
import { inputProps } from './field-props.js';
import { readDuration, readWhole } from './read-number.js';
import { textIn, Typed, typed } from './typed.js';

/** A text box, because number inputs leave out the characters that they do not expect. */
export function NumberField(props: FieldProps): ReactNode {
  const { property, value, description, onChange } = props;
  const isDuration = property.unit === 'seconds';
  const read = isDuration ? readDuration : readWhole;
  const meaning = value instanceof Typed && value.reading.meaning;
  const hint = isDuration && 'Seconds, or a duration such as 5m or 1h.';
  return (
    <TextInput
      {...inputProps(props)}
      description={meaning ? `Means ${meaning}` : (description ?? hint)}
      inputMode={isDuration ? 'text' : 'numeric'}
      autoComplete="off"
      value={textIn(value)}
      onChange={({ target }) => {
        onChange(typed(target.value, (text) => read(text, property)));
      }}
    />
  );
}
