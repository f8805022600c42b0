import { Button, Image, Stack, Text } from '@mantine/core';
import {
  startAuthentication,
  startRegistration,
  type PublicKeyCredentialCreationOptionsJSON,
  type PublicKeyCredentialRequestOptionsJSON,
} from '@simplewebauthn/browser';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useState } from 'react';
import type { Doc, Template, Templates } from '../api/hal.js';
import { submit } from '../api/request.js';
import { HalForm } from '../forms/hal-form.js';
import { Copyable } from '../parts/copying.js';
import { useReveal } from '../parts/secrets.js';
import { Failure } from '../parts/states.js';

interface Offer extends Doc {
  totp?: { secret: string; qrCode: string };
  publicKey?:
    | PublicKeyCredentialCreationOptionsJSON
    | PublicKeyCredentialRequestOptionsJSON;
}

/** Follows the forms that use or add a factor, in a login or for someone who is logged in. */
export function FactorSteps({
  templates,
  onDone,
}: {
  templates: Templates;
  onDone: (outcome: Doc) => void;
}): ReactNode {
  const [offer, setOffer] = useState<Offer>();
  const reveal = useReveal();
  const finish = async (outcome: Doc): Promise<void> => {
    await reveal(outcome);
    onDone(outcome);
  };
  const take = useMutation({
    mutationFn: async (template: Template) => {
      const created = await submit<Offer>(template);
      if (created.totp) setOffer(created);
      else await finish(await answerWithPasskey(created));
    },
  });
  if (offer) return <TotpSetUp offer={offer} onDone={finish} />;
  const offers = [templates['offer-totp'], templates['offer-passkey']].filter(
    (one) => one !== undefined,
  );
  if (!templates.default && offers.length === 0) return null;
  return (
    <Stack>
      {templates.default && (
        <HalForm
          template={templates.default}
          layout="full-width"
          onDone={finish}
        />
      )}
      {take.error && <Failure error={take.error} />}
      {offers.map((template) => (
        <Button
          key={template.title}
          variant="default"
          loading={take.isPending}
          onClick={() => {
            take.mutate(template);
          }}
        >
          {template.title}
        </Button>
      ))}
    </Stack>
  );
}

function TotpSetUp({
  offer: { totp, _templates },
  onDone,
}: {
  offer: Offer;
  onDone: (outcome: Doc) => Promise<void>;
}): ReactNode {
  return (
    <Stack>
      <Text size="sm">
        Scan this with your authenticator app, or type the key into it. Then
        enter the code that it shows.
      </Text>
      <Image src={totp?.qrCode} alt="QR code of the key" w={200} mx="auto" />
      <Copyable text={totp?.secret ?? ''} label="key" />
      {_templates?.default && (
        <HalForm
          template={_templates.default}
          layout="full-width"
          prompts={{ authenticationCode: 'Code from the app' }}
          onDone={onDone}
        />
      )}
    </Stack>
  );
}

async function answerWithPasskey({
  publicKey,
  _templates,
}: Offer): Promise<Doc> {
  if (!publicKey || !_templates?.default)
    throw new Error('The server offered no passkey.');
  const ceremony =
    'user' in publicKey
      ? startRegistration({ optionsJSON: publicKey })
      : startAuthentication({ optionsJSON: publicKey });
  const passkey = await ceremony.catch(() => {
    throw new Error(
      'The passkey was cancelled, or this browser cannot use it.',
    );
  });
  return submit(_templates.default, { passkey });
}
