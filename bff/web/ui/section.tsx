import { type ReactNode, useId } from 'react';
import { Boundary } from './boundary.js';
import { Failure } from './notice.js';

export function Skeleton({ label, rows = 3 }: { label: string; rows?: number }): ReactNode {
  return (
    <div className="skeleton" role="status">
      <span className="visually-hidden">Loading {label}…</span>
      {Array.from({ length: rows }, (_, index) => (
        <div key={index} />
      ))}
    </div>
  );
}

interface SectionProps {
  title: string;
  className?: string;
  children: ReactNode;
}

export function Section({ title, className = 'card', children }: SectionProps): ReactNode {
  const id = useId();
  return (
    <section className={`${className} stack`} aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      {children}
    </section>
  );
}

/** What a query and an optional section of a page have in common. */
export interface Source<Data> {
  data: Data | undefined;
  isError: boolean;
  isFetching: boolean;
  error?: unknown;
  refetch: () => unknown;
}

/** One optional section of a page's reply, as a source of its own. */
export function optional<Data>(
  page: Source<unknown>,
  section: { status: 'loaded' | 'error'; data: Data } | undefined,
): Source<Data> {
  return {
    data: section?.status === 'loaded' ? section.data : undefined,
    isError: section ? section.status === 'error' : page.isError,
    isFetching: page.isFetching,
    error: section ? undefined : page.error,
    refetch: page.refetch,
  };
}

interface LoadedProps<Data> {
  name: string;
  source: Source<Data>;
  rows?: number;
  children: (data: Data) => ReactNode;
}

function Draw<Data>({ data, draw }: { data: Data; draw: (data: Data) => ReactNode }): ReactNode {
  return draw(data);
}

/** A skeleton, then the data inside its own error boundary, or a failure with a retry. */
export function Loaded<Data>({ name, source, rows, children }: LoadedProps<Data>): ReactNode {
  const { data, isError, isFetching, error, refetch } = source;
  if (data !== undefined) {
    return (
      <Boundary name={name} onRetry={refetch}>
        <Draw data={data} draw={children} />
      </Boundary>
    );
  }
  if (!isError || isFetching) return <Skeleton label={name.toLowerCase()} rows={rows} />;
  return <Failure title={`${name} could not be loaded`} error={error} onRetry={refetch} />;
}
