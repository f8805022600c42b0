import type { Doc } from '../api/hal.js';
import type { ProblemDocument } from '../api/request.js';

/** What an app's `import` link leads to. */
export interface ImportDoc extends Doc {
  maxBytes: number;
  uses: string[];
}

export interface Counts {
  total: number;
  imported: number;
  skipped: number;
  failed: number;
  withPassword: number;
}

/** A row that was not imported, or was imported with a warning. */
export interface RowReport {
  line: number;
  outcome: 'imported' | 'skipped' | 'failed';
  identifier: string | null;
  reason: string;
}

export interface FirstUser {
  line: number;
  identifier: string | null;
  nickname: string;
  status: string;
  verified: boolean;
  password: string | null;
  createdAt: string;
}

export interface FileColumn {
  name: string;
  use: string;
}

export interface Summary extends Counts {
  format: string;
  encoding: string;
  columns: FileColumn[];
  preview: FirstUser[];
  notes: string[];
}

/** One line of the import's response. It has exactly one of these fields. */
export interface ImportEvent {
  progress?: Counts;
  row?: RowReport;
  summary?: Summary;
  problem?: ProblemDocument & { status: number };
}
