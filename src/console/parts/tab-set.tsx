import { Anchor, Stack, Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useLocation, useNavigate } from 'react-router';
import type { Doc } from '../api/hal.js';
import { routeOf, useParam, useRoute } from '../url-state.js';

export interface TabSpec {
  label: string;
  /** Empty if the caller is offered nothing for this tab. */
  content: ReactNode;
}

/** The tab's name in the URL. */
export function tabKey({ label }: Pick<TabSpec, 'label'>): string {
  return label.toLowerCase().replaceAll(' ', '-');
}

/** A link, within a sentence, to a tab of a resource's screen. */
export function TabLink({
  doc,
  label,
}: {
  doc: Doc;
  label: string;
}): ReactNode {
  const route = useRoute();
  return (
    <Anchor
      component={Link}
      to={route(routeOf(doc._links.self.href), { tab: tabKey({ label }) })}
      underline="always"
      inherit
    >
      {label}
    </Anchor>
  );
}

// On a phone, the chosen tab may lie beyond the edge.
function bringIntoView(tab: HTMLElement | null): void {
  tab?.parentElement?.scrollTo({ left: tab.offsetLeft - 100 });
}

export function TabSet({ tabs }: { tabs: TabSpec[] }): ReactNode {
  const [chosen] = useParam('tab');
  const route = useRoute();
  const navigate = useNavigate();
  const { pathname } = useLocation();
  const shown = tabs.find((tab) => tabKey(tab) === chosen) ?? tabs[0];
  return (
    <Tabs
      value={shown && tabKey(shown)}
      onChange={(tab) => void navigate(route(pathname, { tab }))}
    >
      <Tabs.List>
        {tabs.map((tab) => (
          <Tabs.Tab
            key={tab.label}
            value={tabKey(tab)}
            ref={tab === shown ? bringIntoView : undefined}
          >
            {tab.label}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {tabs.map((tab) => (
        <Tabs.Panel key={tab.label} value={tabKey(tab)} pt="lg">
          {tab === shown && <Stack gap="lg">{tab.content}</Stack>}
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}
