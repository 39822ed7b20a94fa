import { Component, type ReactNode } from 'react';
import { Empty } from '../controls/states';

/** Keeps a fault in one screen from taking the top bar with it, so that the project can still be saved. */
export class Boundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError = (error: Error) => ({ error });

  override render() {
    if (!this.state.error) return this.props.children;
    return (
      <div className="page" role="alert">
        <Empty title="This screen could not be drawn">
          <p>Your project is safe: you can undo the last change, or save it from the Project menu.</p>
          <p className="hint">{this.state.error.message}</p>
          <button type="button" onClick={() => this.setState({ error: undefined })}>
            Try again
          </button>
        </Empty>
      </div>
    );
  }
}
