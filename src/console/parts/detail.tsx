import { Anchor, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import type { Resource } from '../api/documents.js';
import { hrefOf, titleOf } from '../api/hal.js';
import { useHome } from '../api/home.js';
import { useDoc } from '../api/queries.js';
import { ApiError } from '../api/request.js';
import { Actions } from '../forms/actions.js';
import { routeOf, useOwnHref, useParam, useRoute } from '../url-state.js';
import { Copyable } from './copying.js';
import { Screen, Unavailable } from './screen.js';
import { Loaded } from './states.js';
import type { TabSpec } from './tab-set.js';
import { TabSet } from './tab-set.js';

interface Layout {
  facts: ReactNode;
  button?: ReactNode;
  /** Names of the document's forms, the first of which gets a button of its own. */
  actions: string[];
  /** What else deleting it brings about. */
  consequence?: string;
  tabs: TabSpec[];
}

interface Props<Shown> {
  list: { label: string; rel: string };
  children: (doc: Shown) => Layout;
}

/** The screen of one resource: the document at this route, with its actions and tabs. */
export function Detail<Shown extends Resource>({
  list,
  children,
}: Props<Shown>): ReactNode {
  const query = useDoc<Shown>(useOwnHref());
  const { data, error } = query;
  if (
    !data &&
    error instanceof ApiError &&
    [400, 403, 404].includes(error.status)
  )
    return <Unavailable />;
  return (
    <Loaded query={query}>
      {(doc) => <ResourceScreen doc={doc} list={list} {...children(doc)} />}
    </Loaded>
  );
}

function ResourceScreen({
  doc,
  list,
  facts,
  button,
  actions,
  consequence,
  tabs,
}: Layout & { doc: Resource; list: Props<Resource>['list'] }): ReactNode {
  const route = useRoute();
  const navigate = useNavigate();
  const [within] = useParam('in');
  const href = hrefOf(useHome(), list.rel);
  const back = href ? routeOf(href) : '/';
  // The console cannot stay in a tenant that is gone.
  const leave = (): void => {
    void navigate(within === doc.id ? back : route(back), { replace: true });
  };
  return (
    <Screen
      title={titleOf(doc)}
      above={
        href && (
          <Anchor component={Link} to={route(back)} size="sm">
            ‹ {list.label}
          </Anchor>
        )
      }
      lead={
        <Group gap="xs" mt={2} style={{ columnGap: '1rem' }}>
          <Copyable text={doc.id} label="id" />
          {facts}
        </Group>
      }
      actions={
        <>
          {button}
          <Actions
            doc={doc}
            names={actions}
            consequence={consequence}
            onDeleted={leave}
          />
        </>
      }
    >
      <TabSet tabs={tabs.filter(({ content }) => Boolean(content))} />
    </Screen>
  );
}
