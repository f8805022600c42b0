import { Anchor, Button, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useState } from 'react';
import type { Doc, Templates } from '../api/hal.js';
import { read, ApiError, ROOT } from '../api/request.js';
import { HalForm } from '../forms/hal-form.js';
import { Loaded } from '../parts/states.js';
import { FactorSteps } from './factor-steps.js';

export function LoginForm({
  onDone,
}: {
  onDone: (session: Doc) => void;
}): ReactNode {
  // The home document is fetched without the cookie, since it offers no login form to someone who
  // is logged in.
  const loggedOutHome = useQuery({
    queryKey: ['logged-out-home'],
    queryFn: () => read(ROOT, { credentials: 'omit' }),
  });
  const [challenge, setChallenge] = useState<Templates>();
  if (challenge)
    return (
      <SecondStep
        templates={challenge}
        onDone={onDone}
        onBack={() => {
          setChallenge(undefined);
        }}
      />
    );
  const takeChallenge = ({ problem }: ApiError): void => {
    setChallenge(problem._templates);
  };
  return (
    <Loaded query={loggedOutHome}>
      {({ _templates: forms = {} }) => (
        <FirstStep forms={forms} onDone={onDone} onApiError={takeChallenge} />
      )}
    </Loaded>
  );
}

function FirstStep({
  forms,
  onDone,
  onApiError,
}: {
  forms: Templates;
  onDone: (session: Doc) => void;
  onApiError: (error: ApiError) => void;
}): ReactNode {
  return (
    <Stack>
      {forms.login && (
        <HalForm
          template={forms.login}
          omit={['app', 'authenticationCode']}
          layout="full-width"
          onDone={onDone}
          onApiError={onApiError}
        />
      )}
      <FactorSteps
        templates={{ 'offer-passkey': forms['offer-passkey'] }}
        onDone={onDone}
      />
      {forms['reset-password'] && (
        <Anchor size="sm" ta="center" href={forms['reset-password'].target}>
          Forgot your password?
        </Anchor>
      )}
    </Stack>
  );
}

function SecondStep({
  templates,
  onDone,
  onBack,
}: {
  templates: Templates;
  onDone: (session: Doc) => void;
  onBack: () => void;
}): ReactNode {
  return (
    <Stack>
      <Text size="sm">
        {templates.default
          ? 'Give your second factor, or type a recovery code.'
          : 'A second factor is required here. Add one to go on.'}
      </Text>
      <FactorSteps templates={templates} onDone={onDone} />
      <Button variant="subtle" onClick={onBack}>
        Start again
      </Button>
    </Stack>
  );
}
