import type { ReactNode } from 'react';
import { Failure } from './notice.js';

interface Pages {
  hasNextPage: boolean;
  isFetchingNextPage: boolean;
  isFetchNextPageError: boolean;
  error: unknown;
  fetchNextPage: (options: { cancelRefetch: boolean }) => unknown;
}

export function MoreButton({ pages }: { pages: Pages }): ReactNode {
  const more = (): unknown => pages.fetchNextPage({ cancelRefetch: false });
  if (pages.isFetchNextPageError) return <Failure error={pages.error} onRetry={more} />;
  if (!pages.hasNextPage) return null;
  return (
    <button
      type="button"
      className="button more"
      aria-busy={pages.isFetchingNextPage}
      onClick={more}
    >
      Show more
    </button>
  );
}
