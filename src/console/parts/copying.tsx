import {
  ActionIcon,
  Box,
  Code,
  Group,
  Stack,
  Text,
  Tooltip,
} from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { CheckIcon, CopyIcon } from 'lucide-react';
import type { ReactNode } from 'react';

function CopyIconButton({
  text,
  label,
}: {
  text: string;
  label: string;
}): ReactNode {
  const { copy, copied, error } = useClipboard();
  const outcome = error ? 'Select it and copy it yourself' : 'Copied';
  return (
    <Tooltip label={outcome} opened={copied || Boolean(error)}>
      <ActionIcon
        variant="subtle"
        color="gray"
        size={24}
        aria-label={`Copy the ${label}`}
        onClick={() => {
          copy(text);
        }}
      >
        {copied ? <CheckIcon size={14} /> : <CopyIcon size={14} />}
      </ActionIcon>
    </Tooltip>
  );
}

export function Copyable({
  text,
  label,
  shown = text,
}: {
  text: string;
  label: string;
  shown?: string;
}): ReactNode {
  return (
    <Group gap={2} wrap="nowrap" component="span" display="inline-flex">
      <Code
        style={{
          userSelect: 'all',
          overflowWrap: shown.length > 24 ? 'anywhere' : 'normal',
        }}
      >
        {shown}
      </Code>
      <CopyIconButton text={text} label={label} />
    </Group>
  );
}

/** Labelled values to copy. Those that are missing are left out. */
export function CopyableValues({
  values,
}: {
  values: Partial<Record<string, string>>;
}): ReactNode {
  return (
    <Stack component="dl" gap="sm" m={0}>
      {Object.entries(values).map(
        ([label, text]) =>
          text && (
            <div key={label}>
              <Text component="dt" size="sm" c="dimmed">
                {label}
              </Text>
              <Box component="dd" m={0}>
                <Copyable text={text} label={label} />
              </Box>
            </div>
          ),
      )}
    </Stack>
  );
}

/** Ids start with the time, so it is their end that tells them apart. */
export function ShortId({ id }: { id: string }): ReactNode {
  return <Copyable text={id} label="id" shown={`…${id.slice(-6)}`} />;
}

export function Snippet({
  text,
  label,
}: {
  text: string;
  label: string;
}): ReactNode {
  return (
    <Box pos="relative">
      <Code
        block
        pr={40}
        style={{ whiteSpace: 'pre-wrap', wordBreak: 'break-all' }}
      >
        {text}
      </Code>
      <Box pos="absolute" top={6} right={6}>
        <CopyIconButton text={text} label={label} />
      </Box>
    </Box>
  );
}
