import { parseArgs } from 'node:util';

/** Reads the command line. On a mistake, it prints one line and ends the process. */
export function readOptions(names) {
  try {
    const { values } = parseArgs({
      options: {
        short: { type: 'boolean', default: false },
        seed: { type: 'string', default: '1' },
        only: { type: 'string' },
      },
    });
    return {
      ...values,
      only: values.only ? picked(values.only, names) : names,
    };
  } catch (error) {
    console.error(error.message);
    process.exit(2);
  }
}

function picked(text, names) {
  const starts = text.split(',');
  const matches = (name) => starts.some((start) => name.startsWith(start));
  if (starts.every((start) => names.some((name) => name.startsWith(start))))
    return names.filter(matches);
  throw new Error(`--only takes these, or their beginnings: ${names}`);
}
