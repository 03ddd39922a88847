import { Component, type ReactNode } from 'react';
import { Failure } from './notice.js';

interface Props {
  name: string;
  onRetry: () => unknown;
  children: ReactNode;
}

/** Keeps a failure to draw one part of a page from taking the rest with it. */
export class Boundary extends Component<Props, { error: unknown }> {
  override state: { error: unknown } = { error: undefined };

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override render(): ReactNode {
    const { name, onRetry, children } = this.props;
    if (!this.state.error) return children;
    const retry = async (): Promise<void> => {
      await onRetry();
      this.setState({ error: undefined });
    };
    return (
      <Failure title={`${name} could not be shown`} error={this.state.error} onRetry={retry} />
    );
  }
}
