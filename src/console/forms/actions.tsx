import { ActionIcon, Button, Menu } from '@mantine/core';
import { EllipsisIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useRef } from 'react';
import type { Doc, Template } from '../api/hal.js';
import { titleOf } from '../api/hal.js';
import { useDialogParam } from '../url-state.js';
import type { ActionOptions } from './action-dialog.js';
import { ActionDialog } from './action-dialog.js';

interface Props extends ActionOptions {
  doc: Doc;
  /** Names of forms. Those that the document does not offer are left out. */
  names: string[];
  isRow?: boolean;
}

interface Offer {
  name: string;
  template: Template;
  /** The value that opens this action's dialog in the URL. */
  param: string;
}

/** A document's actions: one button, and a menu for the rest. */
export function Actions({ doc, names, isRow, ...options }: Props): ReactNode {
  const dialog = useDialogParam();
  const offers = offersOf(doc, names);
  const [first, ...rest] = offers;
  const active = offers.find(({ param }) => param === dialog.current);
  if (!first) return null;
  return (
    <>
      <Button
        size={isRow ? 'compact-sm' : 'sm'}
        variant={isRow ? 'subtle' : 'default'}
        c={colorOf(first)}
        onClick={() => {
          dialog.open(first.param);
        }}
      >
        {first.template.title}
      </Button>
      {rest.length > 0 && <MoreActions doc={doc} offers={rest} isRow={isRow} />}
      {active && (
        <ActionDialog
          key={active.name}
          doc={doc}
          name={active.name}
          template={active.template}
          {...options}
        />
      )}
    </>
  );
}

function MoreActions({
  doc,
  offers,
  isRow,
}: {
  doc: Doc;
  offers: Offer[];
  isRow?: boolean;
}): ReactNode {
  const dialog = useDialogParam();
  const button = useRef<HTMLButtonElement>(null);
  const choose = ({ param }: Offer): void => {
    // The dialog gives the focus back to what had it, and the menu will be gone.
    button.current?.focus();
    dialog.open(param);
  };
  return (
    <Menu position="bottom-end" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <ActionIcon
          ref={button}
          size={isRow ? 'md' : 36}
          variant={isRow ? 'subtle' : 'default'}
          color="gray"
          aria-label={`More actions for ${titleOf(doc)}`}
        >
          <EllipsisIcon size={16} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        {offers.map((offer) => (
          <Menu.Item
            key={offer.name}
            c={colorOf(offer)}
            onClick={() => {
              choose(offer);
            }}
          >
            {offer.template.title}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

function offersOf({ id, _links, _templates }: Doc, names: string[]): Offer[] {
  const subject = id ?? _links.self.href.split('?')[0]?.split('/').at(-1);
  return names.flatMap((name) => {
    const template = _templates?.[name];
    return template
      ? [{ name, template, param: [name, subject].join('-') }]
      : [];
  });
}

function colorOf({ template }: Offer): string | undefined {
  return template.method === 'DELETE'
    ? 'var(--mantine-color-error)'
    : undefined;
}
