import type { UserStatus } from '../../../user/user.entity.js';

/** A row that was not imported, or was imported with a warning. */
export interface RowReport {
  /** Where it starts in the file. */
  line: number;
  outcome: 'imported' | 'skipped' | 'failed';
  /** Its address, name or id, if it has one. */
  identifier: string | null;
  reason: string;
}

export interface Counts {
  /** The rows in the file. At the end, it is the sum of the next three. */
  total: number;
  imported: number;
  skipped: number;
  failed: number;
  /** How many of the imported users have a password. */
  withPassword: number;
}

/** One of the first users, as the file is understood. */
export interface Preview {
  line: number;
  identifier: string | null;
  nickname: string;
  status: UserStatus;
  verified: boolean;
  password: string | null;
  createdAt: string;
}

export interface Summary extends Counts {
  dryRun: boolean;
  format: string;
  encoding: string;
  /** What became of each column. */
  columns: { name: string; use: string }[];
  preview: Preview[];
  /** What was assumed about the file as a whole. */
  notes: string[];
}

/** Receives an import's progress. The import waits for it, and stops if it throws. */
export type Listener = (counts: Counts, rows: RowReport[]) => Promise<void>;
