import { unreadable } from '../refusals.js';
import { MAX_ROW_LENGTH } from './row.js';

/** The text of one record. Null if it is too long. */
export interface RecordText {
  line: number;
  text: string | null;
  realm?: string;
}

interface PartialRecord {
  line: number;
  depth: number;
  /** What came in earlier chunks. */
  text: string;
  /** Where it starts in this chunk. */
  from: number;
  isUser?: boolean;
}

/**
 * An object that has an identifying field before its `users` key is itself a
 * user, and not a wrapper around a list of users.
 */
const NAMES_A_USER = /^\{[^{[]*"(email|username|user_id|localId)"\s*:/;

/**
 * Finds the records in a JSON document of any size, with the line of each. It only
 * counts brackets: `JSON.parse` reads each record. Streaming parsers tell no lines,
 * and stop at the first broken record.
 */
export class JsonSplitter {
  private line = 1;
  private depth = 0;
  private isInString = false;
  private isEscaped = false;
  /** The start of the latest string, which may be a key. */
  private word = '';
  /** The depth inside the array whose items are records, or 0 outside any. */
  private listDepth = 0;
  /** While inside an object that holds `users`: the depths to go back to. */
  private wrapper?: { depth: number; listDepth: number; realm?: string };
  private open?: PartialRecord;
  private records: RecordText[] = [];

  write(chunk: string): RecordText[] {
    for (let at = 0; at < chunk.length; at++) {
      const character = chunk.charAt(at);
      if (character === '\n') this.line++;
      if (this.isInString) this.readString(character);
      else if (character > ' ') this.readToken(character, chunk, at);
    }
    if (this.open) {
      if (this.open.text.length <= MAX_ROW_LENGTH)
        this.open.text += chunk.slice(this.open.from);
      this.open.from = 0;
    }
    return this.records.splice(0);
  }

  end(): RecordText[] {
    if (this.depth > 0 || this.isInString) {
      const where = this.open
        ? `the record that starts on line ${this.open.line}`
        : `line ${this.line}`;
      throw unreadable(
        `The JSON is cut short, or lacks a bracket or a quote, at ${where}.`,
      );
    }
    this.close('', 0);
    return this.records.splice(0);
  }

  private readString(character: string): void {
    if (character === '"' && !this.isEscaped) this.isInString = false;
    else if (this.word.length < 6) this.word += character;
    this.isEscaped = character === '\\' && !this.isEscaped;
  }

  private readToken(character: string, chunk: string, at: number): void {
    if (character === ',') {
      if (this.open?.depth === this.depth) this.close(chunk, at);
    } else if (character === '}' || character === ']') {
      this.leave(chunk, at);
    } else if (character === '[' && this.startsList(chunk, at)) {
      this.listDepth = ++this.depth;
    } else {
      if (this.depth === this.listDepth) {
        this.open ??= {
          line: this.line,
          depth: this.depth,
          text: '',
          from: at,
        };
      }
      if (character === '{' || character === '[') this.depth++;
      if (character === '"') [this.isInString, this.word] = [true, ''];
    }
  }

  private startsList(chunk: string, at: number): boolean {
    const { open, wrapper, depth } = this;
    if (!open) return depth === 0;
    if (wrapper || open.isUser) return false;
    if (depth !== open.depth + 1 || this.word !== 'users') return false;
    const before = open.text + chunk.slice(open.from, at);
    open.isUser = NAMES_A_USER.test(before);
    if (open.isUser) return false;
    const [, realm] = /"realm"\s*:\s*"([^"]{1,255})"/.exec(before) ?? [];
    this.wrapper = { depth: open.depth, listDepth: this.listDepth, realm };
    this.open = undefined;
    return true;
  }

  private leave(chunk: string, at: number): void {
    if (this.depth === 0)
      throw unreadable(`The JSON has a bracket too many on line ${this.line}.`);
    if (this.open?.depth === this.depth) this.close(chunk, at);
    if (this.depth-- === this.listDepth) this.listDepth = this.wrapper ? -1 : 0;
    if (this.open?.depth === this.depth) this.close(chunk, at + 1);
    if (this.wrapper?.depth === this.depth) {
      this.listDepth = this.wrapper.listDepth;
      this.wrapper = undefined;
    }
  }

  private close(chunk: string, at: number): void {
    if (!this.open) return;
    const text = this.open.text + chunk.slice(this.open.from, at);
    this.records.push({
      line: this.open.line,
      text: text.length > MAX_ROW_LENGTH ? null : text,
      realm: this.wrapper?.realm,
    });
    this.open = undefined;
  }
}
