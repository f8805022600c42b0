import { iso } from '../../../platform/time.js';
import type { Outcome } from './import-batch.js';
import {
  identifierOf,
  type ImportedUser,
  nicknameOf,
} from './imported-user.js';
import { RowRefusal } from './refusals.js';
import type { Counts, Preview, RowReport } from './report.js';

const PREVIEWED = 5;

/** Counts each row's outcome, and collects the rows to report. */
export class ImportTally {
  readonly counts: Counts;
  readonly preview: Preview[] = [];
  private rows: RowReport[] = [];

  constructor(total: number) {
    this.counts = {
      total,
      imported: 0,
      skipped: 0,
      failed: 0,
      withPassword: 0,
    };
  }

  refuse(
    line: number,
    identifier: string | null,
    { outcome, message }: RowRefusal,
  ): void {
    this.counts[outcome]++;
    this.rows.push({ line, outcome, identifier, reason: message });
  }

  add(imported: ImportedUser, outcome: Outcome | undefined): void {
    if (!outcome)
      throw new Error(`Line ${imported.line} is not accounted for.`);
    const { line, password, plainPassword, warnings } = imported;
    const identifier = identifierOf(imported);
    if (this.preview.length < PREVIEWED) this.preview.push(previewOf(imported));
    if (outcome instanceof RowRefusal) {
      this.refuse(line, identifier, outcome);
      return;
    }
    this.counts.imported++;
    if (password ?? plainPassword) this.counts.withPassword++;
    if (warnings.length > 0)
      this.rows.push({
        line,
        outcome: 'imported',
        identifier,
        reason: [...new Set(warnings)].join(' '),
      });
  }

  /** The rows to report since the last call, in the file's order. */
  takeRows(): RowReport[] {
    return this.rows.splice(0).sort((one, other) => one.line - other.line);
  }
}

function previewOf(imported: ImportedUser): Preview {
  const {
    line,
    status = 'active',
    identities,
    password,
    plainPassword,
    createdAt = Date.now(),
  } = imported;
  return {
    line,
    identifier: identifierOf(imported),
    nickname: nicknameOf(imported),
    status,
    verified: Boolean(identities[0]?.verifiedAt),
    password: plainPassword ? 'plain' : (password?.known.scheme ?? null),
    createdAt: iso(createdAt),
  };
}
