/** Text without its case, and with its accents: `ß` and `ss` stay different. */
export function foldCase(text: string): string {
  // A capital sigma has two lower-case forms, chosen by its place in the word.
  return text.toLowerCase().replaceAll('ς', 'σ').normalize('NFC');
}
