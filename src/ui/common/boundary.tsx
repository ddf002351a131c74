import { Component, type ReactNode, Suspense } from 'react';
import { messageOf } from '../../mesh/words.ts';

/** A panel that fails, or cannot be fetched, takes nothing else with it. */
export class Boundary extends Component<{ children: ReactNode }, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { failure: messageOf(error) };
  }

  override render() {
    if (!this.state.failure)
      return <Suspense fallback={<p className="hint padded">Loading…</p>}>{this.props.children}</Suspense>;
    return (
      <p className="padded" role="alert">
        This panel failed: {this.state.failure}{' '}
        <button type="button" onClick={() => this.setState({ failure: undefined })}>
          Try again
        </button>
      </p>
    );
  }
}
