/** Text without its case, and with its accents: `ß` and `ss` stay different. */
export function foldCase(text: string): string {
  if (isPlainAscii(text)) return text.toLowerCase();
  // A capital sigma has two lower-case forms, chosen by its place in the word.
  return text.toLowerCase().replaceAll('ς', 'σ').normalize('NFC');
}

/** Most text is plain ASCII, which needs no normalising. */
export function isPlainAscii(text: string): boolean {
  return !/[^ -~]/.test(text);
}
