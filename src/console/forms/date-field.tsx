import { ActionIcon, TextInput } from '@mantine/core';
import { CalendarIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useRef } from 'react';
import type { FieldProps } from './field-props.js';
import { inputProps } from './field-props.js';
import { localText, readDay, readTime } from './read-time.js';
import { textIn, Typed, typed } from './typed.js';

/**
 * A day, or a moment. It is a text box, because a browser's own date inputs report a date that
 * is incomplete or impossible as an empty one.
 */
export function DateField(props: FieldProps): ReactNode {
  const { property, value, isFilter, onChange } = props;
  const isDay = property.type === 'date';
  const read = isDay ? readDay : readTime;
  const stored = isDay ? textIn(value) : localText(textIn(value));
  const text = value instanceof Typed ? value.text : stored;
  const { meaning } = typed(textIn(value), read).reading;
  const format = isDay ? 'YYYY-MM-DD' : 'YYYY-MM-DD, or YYYY-MM-DD HH:MM';
  return (
    <TextInput
      {...inputProps(props)}
      placeholder={isFilter ? property.prompt : format}
      description={
        meaning && `${isFilter ? property.prompt : 'Means'} ${meaning}`
      }
      autoComplete="off"
      value={text}
      onChange={({ target }) => {
        onChange(typed(target.value, read));
      }}
      rightSection={
        <Calendar
          label={`Choose a day for “${property.prompt}”`}
          day={meaning ? text.trim().slice(0, 10) : ''}
          onChoose={(day) => {
            const clock = meaning ? text.trim().slice(10) : '';
            onChange(typed(day && day + clock, read));
          }}
        />
      }
    />
  );
}

/** A button that opens the browser's own calendar. */
function Calendar({
  label,
  day,
  onChoose,
}: {
  label: string;
  day: string;
  onChoose: (day: string) => void;
}): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <input
        ref={input}
        type="date"
        className="calendar"
        value={day}
        onChange={({ target }) => {
          onChoose(target.value);
        }}
      />
      <ActionIcon
        variant="subtle"
        color="gray"
        aria-label={label}
        onClick={() => input.current?.showPicker()}
      >
        <CalendarIcon size={16} />
      </ActionIcon>
    </>
  );
}
