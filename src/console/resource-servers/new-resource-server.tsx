import type { ReactNode } from 'react';
import type { Property, Template } from '../api/hal.js';
import { CreateButton } from '../forms/create-button.js';

const hints: Partial<Record<string, string>> = {
  identifier: 'The audience of its tokens. It cannot be changed later.',
  app: "The API serves this app's users.",
};

export function NewResourceServer({
  template,
}: {
  template?: Template;
}): ReactNode {
  return (
    <CreateButton
      template={template && { ...template, title: 'New API' }}
      name="create-api"
      size="lg"
      only={['name', 'identifier', 'app', 'scopes']}
      prompts={{ scopes: 'Scopes' }}
      describe={({ name }: Property) => hints[name]}
    />
  );
}
