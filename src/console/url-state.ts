import { useLocation, useNavigate, useSearchParams } from 'react-router';
import { filtered } from './api/hal.js';
import { ROOT } from './api/request.js';

// The console's routes are the API's paths, so its URL holds the link that was followed.

type Changes = Record<string, string | null | undefined>;

export function routeOf(href: string): string {
  return href.slice(ROOT.length - 1);
}

/** The API's document at the console's present route. */
export function useOwnHref(): string {
  return ROOT + useLocation().pathname.slice(1);
}

/** Makes links that stay in the chosen tenant. */
export function useRoute(): (route: string, query?: Changes) => string {
  const [within] = useParam('in');
  return (route, query) => filtered(route, { in: within, ...query });
}

/** Changes the query. What is typed replaces the history's entry, and what is clicked adds one. */
export function useSetParams(): (changes: Changes, replace?: boolean) => void {
  const navigate = useNavigate();
  const earlierCursors: unknown = useLocation().state;
  return (changes, replace = false) => {
    // The router's own copy may be a render behind.
    const query = new URLSearchParams(location.search);
    for (const [name, value] of Object.entries(changes)) {
      if (value) query.set(name, value);
      else query.delete(name);
    }
    // The pager's earlier cursors are kept unless the cursor changes, so that "Previous" still
    // works after a dialog.
    const state = 'cursor' in changes ? null : earlierCursors;
    void navigate({ search: query.toString() }, { replace, state });
  };
}

export function useParam(
  name: string,
): [string, (value: string | null) => void] {
  const [query] = useSearchParams();
  const set = useSetParams();
  return [
    query.get(name) ?? '',
    (value): void => {
      set({ [name]: value });
    },
  ];
}

interface DialogParam {
  /** The name of the dialog that is open. */
  current: string;
  open: (name: string) => void;
  /** Replaces the history's entry, so that going back does not open it again. */
  close: () => void;
}

export function useDialogParam(): DialogParam {
  const [current, open] = useParam('do');
  const setParams = useSetParams();
  return {
    current,
    open,
    close(): void {
      setParams({ do: null }, true);
    },
  };
}
