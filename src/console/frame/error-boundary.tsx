import { Component, type ReactNode } from 'react';
import { Screen } from '../parts/screen.js';
import { Failure } from '../parts/states.js';

/** Keeps a screen that fails from blanking the page, as when an upgrade has replaced a file that it needs. */
export class ErrorBoundary extends Component<
  { children: ReactNode },
  { hasFailed: boolean }
> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    if (!this.state.hasFailed) return this.props.children;
    return (
      <Screen title="Something went wrong">
        <Failure
          error={new Error('This screen could not be shown.')}
          onRetry={() => {
            location.reload();
          }}
        />
      </Screen>
    );
  }
}
