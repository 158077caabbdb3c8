import { Component, type ReactNode } from 'react';
import { log } from './log.ts';

interface Props {
  /** What the log calls the children, such as "A menu". */
  subject: string;
  /** Drawn in place of the children. Without it, nothing is. */
  fallback?(error: unknown, retry: () => void): ReactNode;
  onError?(error: unknown): void;
  /** The children get another try when one of these changes. */
  resetKeys?: unknown[];
  children: ReactNode;
}

interface State {
  failure: { error: unknown } | undefined;
  resetKeys: unknown[];
}

/** Keeps an exception while drawing from taking more than its own part of the screen. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = { failure: undefined, resetKeys: [] };

  static getDerivedStateFromError(error: unknown): Partial<State> {
    return { failure: { error } };
  }

  static getDerivedStateFromProps({ resetKeys = [] }: Props, state: State): State | null {
    const hasChanged = resetKeys.some((key, index) => key !== state.resetKeys[index]);
    return hasChanged ? { failure: undefined, resetKeys } : null;
  }

  override componentDidCatch(error: unknown): void {
    log.error(`${this.props.subject} could not be drawn.`, error);
    this.props.onError?.(error);
  }

  readonly #retry = () => this.setState({ failure: undefined });

  override render(): ReactNode {
    const { failure } = this.state;
    return failure ? this.props.fallback?.(failure.error, this.#retry) : this.props.children;
  }
}
