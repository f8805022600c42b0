import { type Id, ID_PATTERN } from '../platform/crypto/id.js';
import { isDuplicate } from '../platform/database/sql-errors.js';

const MAX_STEM = 80;

function slugOf(name: string): string {
  const words = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  return (words ?? []).join('-').slice(0, MAX_STEM).replace(/-$/, '');
}

/**
 * Stores a new row under a unique slug, made from its name and, if that is taken,
 * the end of its id. A slug never changes, so that URLs that hold it go on working.
 */
export async function insertWithSlug<Row extends { id: Id; name: string }>(
  row: Row,
  insert: (row: Row & { slug: string }) => Promise<unknown>,
): Promise<Row & { slug: string }> {
  const stem = slugOf(row.name);
  // Some routes take a slug or an id, so a slug must not look like an id.
  if (stem && !ID_PATTERN.test(stem)) {
    try {
      const plain = { ...row, slug: stem };
      await insert(plain);
      return plain;
    } catch (error) {
      if (!isDuplicate(error)) throw error;
    }
  }
  const marked = {
    ...row,
    slug: [stem, row.id.slice(-10)].filter(Boolean).join('-'),
  };
  await insert(marked);
  return marked;
}
