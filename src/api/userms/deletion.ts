import { Problem } from '../../platform/errors/problem.js';

/** Deleting an empty app or enterprise needs fewer privileges, so that is tried first. */
export async function deleteWithContents(
  remove: (recursive: boolean) => Promise<void>,
): Promise<void> {
  try {
    await remove(false);
  } catch (error) {
    if (!(error instanceof Problem) || error.code !== 'not-empty') throw error;
    await remove(true);
  }
}
