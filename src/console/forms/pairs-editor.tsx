import { Autocomplete, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { inWords } from '../parts/values.js';
import type { FieldProps } from './field-props.js';
import { incompleteRow, Rows } from './rows.js';
import type { Reading } from './typed.js';
import { Typed } from './typed.js';

type Pair = [name: string, text: string];

/** How a map of names to texts is put to the user. */
interface Wording {
  noun: string;
  hint: string;
  /** What the text beside each name is. */
  textLabel: string;
  examples: Pair;
  suggestions?: string[];
}

export function ScopesEditor(props: FieldProps): ReactNode {
  return (
    <PairsEditor
      {...props}
      noun="scope"
      hint="A token gets a scope if its user holds the privilege of that name. Users read the description when they are asked for consent."
      textLabel="description"
      examples={['orders:read', 'See your orders.']}
    />
  );
}

export function ClaimsEditor(props: FieldProps): ReactNode {
  return (
    <PairsEditor
      {...props}
      noun="claim"
      hint="A source is a profile field, or an attribute that the app's schema marks readOnly, as in attributes.plan."
      textLabel="source"
      examples={['plan', 'attributes.plan']}
      suggestions={props.property.suggestions}
    />
  );
}

/** Pairs that are being edited, which may for now be incomplete or repeat a name. */
class PairsDraft extends Typed {
  constructor(
    readonly rows: Pair[],
    textLabel: string,
  ) {
    super(readPairs(rows, textLabel));
  }
}

function readPairs(rows: Pair[], textLabel: string): Reading {
  const pairs = rows.map(([name, text]): Pair => [name.trim(), text.trim()]);
  for (const [at, [name, text]] of pairs.entries()) {
    if (!name && !text) continue;
    if (!name || !text) return incompleteRow(at, name ? textLabel : 'name');
    const first = pairs.findIndex(([other]) => other === name);
    if (first < at)
      return {
        fault: `has ${name} in rows ${first + 1} and ${at + 1}. Rename one, or remove it`,
      };
  }
  return { value: Object.fromEntries(pairs.filter(([name]) => name)) };
}

/** The field holds the server's map until it is first edited. */
function pairsIn(value: unknown): Pair[] {
  if (value instanceof PairsDraft) return value.rows;
  return Object.entries(value ?? {}).map(([name, text]) => [
    name,
    String(text),
  ]);
}

function PairsEditor(props: FieldProps & Wording): ReactNode {
  const { property, value, error, noun, hint, textLabel, onChange } = props;
  const rows = pairsIn(value);
  const isRepeated = ([name]: Pair): boolean =>
    rows.filter(([other]) => other.trim() === name.trim()).length > 1;
  return (
    <Rows
      legend={property.prompt}
      hint={hint}
      error={error}
      noun={noun}
      rows={rows}
      blank={['', '']}
      onChange={(changed) => {
        onChange(new PairsDraft(changed, textLabel));
      }}
    >
      {(pair, set) => (
        <PairInputs
          wording={props}
          pair={pair}
          isRefused={Boolean(error) && pair.join('').trim() !== ''}
          isRepeated={isRepeated(pair)}
          onChange={set}
        />
      )}
    </Rows>
  );
}

interface PairProps {
  wording: Wording;
  pair: Pair;
  isRefused: boolean;
  isRepeated: boolean;
  onChange: (pair: Pair) => void;
}

function PairInputs({
  wording: { noun, textLabel, examples, suggestions = [] },
  pair: [name, text],
  isRefused,
  isRepeated,
  onChange,
}: PairProps): ReactNode {
  return (
    <>
      <TextInput
        flex="1 1 9rem"
        className="code"
        aria-label={`Name of the ${noun}`}
        placeholder={`Name, such as ${examples[0]}`}
        autoCapitalize="none"
        autoComplete="off"
        // Only a row that has just been added is empty.
        autoFocus={!name && !text}
        value={name}
        error={isRefused && (!name.trim() || isRepeated)}
        onChange={({ target }) => {
          onChange([target.value, text]);
        }}
      />
      <Autocomplete
        flex="2 1 14rem"
        aria-label={`${inWords(textLabel)} of the ${noun}`}
        placeholder={`${inWords(textLabel)}, such as ${examples[1]}`}
        data={suggestions}
        openOnFocus={!isRefused}
        value={text}
        error={isRefused && !text.trim()}
        onChange={(changed) => {
          onChange([name, changed]);
        }}
      />
    </>
  );
}
