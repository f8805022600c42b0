import { isPlainAscii } from './fold-case.js';

/** The first alternative is what stays: between letters, these three can be part of a word's spelling. */
const FORMATTING =
  /((?<=[\p{L}\p{M}])[\u200b-\u200d](?=\p{L}))|(?=\p{Default_Ignorable_Code_Point})\p{Cf}/gu;

/**
 * Drops the direction marks, soft hyphens and zero-width characters that come along
 * when text is copied from a page or a list of contacts. Text that has nothing else
 * stays as it is, so that a search for it does not become a search for everything.
 */
export function withoutInvisible(text: string): string {
  return isPlainAscii(text)
    ? text
    : text.replace(FORMATTING, '$1').trim() || text;
}
