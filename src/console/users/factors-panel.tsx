import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Doc, Listing } from '../api/hal.js';
import { hrefOf, titleOf } from '../api/hal.js';
import { refresh } from '../api/queries.js';
import { loginEvents } from '../api/request.js';
import { Actions } from '../forms/actions.js';
import type { Column } from '../lists/item-table.js';
import { idColumn } from '../lists/item-table.js';
import { Paged, useShortList } from '../lists/paged.js';
import { FactorSteps } from '../login/factor-steps.js';
import { Dialog } from '../parts/dialog.js';
import { Panel } from '../parts/screen.js';
import { TwoLines, Timestamp } from '../parts/values.js';
import { useDialogParam } from '../url-state.js';

type Factor = Doc & {
  type?: string;
  createdAt?: string;
  lastUsedAt?: string | null;
};

type FactorList = Listing<Factor> & { recoveryCodesLeft?: number };

const factorColumns: Column<Factor>[] = [
  {
    label: 'Factor',
    cell: (factor) =>
      factor.type ? (
        <TwoLines
          second={factor.type === 'totp' ? 'One-time codes' : 'Passkey'}
        >
          {titleOf(factor)}
        </TwoLines>
      ) : (
        'Password'
      ),
  },
  {
    label: 'Last used',
    isMinor: true,
    cell: ({ type, lastUsedAt }) => type && <Timestamp time={lastUsedAt} />,
  },
  idColumn,
];

export function FactorsPanel({ href }: { href: string }): ReactNode {
  const paging = useShortList<Factor>(href);
  const list: FactorList | undefined = paging.query.data;
  const left = list?.recoveryCodesLeft;
  return (
    <Panel
      title="Factors"
      lead={
        left
          ? `${left} recovery codes are left.`
          : 'Users add their own second factors. A manager can remove one that is lost.'
      }
      actions={list && <FactorActions list={list} />}
    >
      <Paged
        paging={paging}
        columns={factorColumns}
        empty={['No password, and no other factor']}
        actions={(factor) => <Actions doc={factor} isRow names={['delete']} />}
      />
    </Panel>
  );
}

function FactorActions({ list }: { list: Doc }): ReactNode {
  const dialog = useDialogParam();
  const templates = list._templates ?? {};
  const close = (): void => {
    dialog.close();
    void refresh();
  };
  return (
    <>
      {hrefOf(list, 'login') && (
        <Button
          variant="default"
          onClick={() => loginEvents.dispatchEvent(new Event('needed'))}
        >
          Log in again to make changes
        </Button>
      )}
      <Actions doc={list} names={['renew-recovery-codes']} />
      {templates['offer-totp'] && (
        <Button
          variant="default"
          onClick={() => {
            dialog.open('add-factor');
          }}
        >
          Add a second factor
        </Button>
      )}
      {dialog.current === 'add-factor' && (
        <Dialog onClose={close} title="Add a second factor">
          <FactorSteps templates={templates} onDone={close} />
        </Dialog>
      )}
    </>
  );
}
