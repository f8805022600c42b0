import type { ReactNode } from 'react';
import type { Property } from '../api/hal.js';
import { Field } from './field.js';
import type { Values } from './form-values.js';

interface Props {
  shown: Property[];
  edits: Values;
  errors: Map<string, string>;
  describe?: (property: Property) => ReactNode;
  /** Whether the first field gets the focus when a dialog opens. */
  takesFocus?: boolean;
  onEdit: (name: string, value: unknown) => void;
}

export function Fields({
  shown,
  edits,
  errors,
  describe,
  takesFocus = true,
  onEdit,
}: Props): ReactNode {
  if (shown.length === 0) return null;
  return (
    <div className="fields">
      {shown.map((property, at) => (
        <Field
          key={property.name}
          property={property}
          isFirst={takesFocus && at === 0}
          value={property.name in edits ? edits[property.name] : property.value}
          error={errors.get(property.name)}
          description={describe?.(property)}
          onChange={(value) => {
            onEdit(property.name, value);
          }}
        />
      ))}
    </div>
  );
}
