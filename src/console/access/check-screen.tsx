import { Button, SegmentedControl } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Template } from '../api/hal.js';
import { hrefOf } from '../api/hal.js';
import { useHome } from '../api/home.js';
import { useDoc } from '../api/queries.js';
import { Fields } from '../forms/fields.js';
import { visibleFields } from '../forms/form-options.js';
import { errorsByField } from '../forms/form-values.js';
import { Form } from '../forms/form.js';
import { Panel, Screen, Unavailable } from '../parts/screen.js';
import { Failure, Loaded } from '../parts/states.js';
import { useParam } from '../url-state.js';
import { CheckResultAlert } from './check-result.js';
import { useQuestion } from './use-question.js';

const topics = {
  privilege: { label: 'A privilege', fields: ['privilege', 'resource'] },
  request: { label: 'A request', fields: ['method', 'path'] },
};

const prompts = {
  user: 'User',
  method: 'Method',
  path: 'Path',
  resource: 'Resource (* if left out)',
};

/** Can this user do that, and why? */
export function CheckScreen(): ReactNode {
  const href = hrefOf(useHome(), 'check');
  const query = useDoc(href);
  if (!href) return <Unavailable />;
  return (
    <Screen
      title="Check access"
      lead="Asks what your apps ask: can this user do that, and why?"
    >
      <Loaded query={query}>
        {({ _templates }) =>
          _templates?.default && <Checker template={_templates.default} />
        }
      </Loaded>
    </Screen>
  );
}

function Checker({ template }: { template: Template }): ReactNode {
  const [about] = useParam('about');
  const topic = about === 'request' ? 'request' : 'privilege';
  const shown = visibleFields(template, {
    only: ['user', ...topics[topic].fields],
    prompts,
  });
  const { asked, values, error, isEdited, canAsk, answer, edit, ask } =
    useQuestion(template, shown);
  const { byField, allHaveFields } = errorsByField(error, shown, asked);
  // The result is hidden once the question has been edited, since it answers the previous one.
  const result = isEdited ? undefined : answer.data;
  return (
    <>
      <Panel>
        <TopicSwitch topic={topic} />
        <Form onSubmit={ask}>
          <Fields shown={shown} edits={values} errors={byField} onEdit={edit} />
          <Button
            type="submit"
            mt="md"
            loading={answer.isFetching}
            disabled={!canAsk}
          >
            Check
          </Button>
        </Form>
      </Panel>
      {error
        ? !allHaveFields && <Failure error={error} />
        : result && <CheckResultAlert result={result} />}
    </>
  );
}

function TopicSwitch({ topic }: { topic: keyof typeof topics }): ReactNode {
  const [, setTopic] = useParam('about');
  return (
    <SegmentedControl
      w="fit-content"
      aria-label="Ask about"
      data={Object.entries(topics).map(([value, { label }]) => ({
        value,
        label,
      }))}
      value={topic}
      onChange={setTopic}
    />
  );
}
