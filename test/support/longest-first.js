import Sequencer from '@jest/test-sequencer';

/** If one of these started late, it would go on alone while the other workers are idle. */
const LONGEST =
  /links-never-lie|bad-input-random|sibling-tenant|schema\.test|appearance/;

/** On a fresh checkout Jest knows no durations, and would order the files by size alone. */
export default class extends Sequencer {
  async sort(tests) {
    const rank = ({ path }) => (LONGEST.test(path) ? 0 : 1);
    const sorted = await super.sort(tests);
    return sorted.toSorted((one, other) => rank(one) - rank(other));
  }
}
