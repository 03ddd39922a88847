import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'wouter';
import { api } from '../api.js';
import { formatInstant } from '../format.js';
import { MoreButton } from '../ui/more-button.js';
import { Empty, Page } from '../ui/page.js';
import { Loaded } from '../ui/section.js';
import { Segmented } from '../ui/segmented.js';
import { useCursorPages } from '../ui/use-cursor-pages.js';
import { CAUSES } from './case-words.js';
import { CaseBadge } from './review-case.js';

const STATES = [
  ['OPEN', 'Open'],
  ['RESOLVED', 'Resolved'],
] as const;

export function ReviewPage(): ReactNode {
  const [params, setParams] = useSearchParams();
  const status = params.get('status') === 'RESOLVED' ? 'RESOLVED' : 'OPEN';
  const list = useCursorPages(['/api/admin/cases', status], (cursor) =>
    api.get('/api/admin/cases', { query: { status, cursor } }),
  );
  return (
    <Page
      title="Review queue"
      lead="Bookings that need a person."
      width="medium"
      action={
        <Segmented
          label="Cases"
          options={STATES}
          value={status}
          onChange={(next) => setParams({ status: next })}
        />
      }
    >
      <Loaded name="The queue" source={list}>
        {(pages) =>
          pages[0]?.cases.length ? (
            <ul className="cards">
              {pages
                .flatMap((page) => page.cases)
                .map((item) => (
                  <li key={item.id}>
                    <Link href={`/review/bookings/${item.bookingId}`} className="card list-row">
                      <span>
                        <strong>{CAUSES[item.cause]}</strong>
                        <span className="fine">
                          {formatInstant(item.openedAt)} ·{' '}
                          <span className="code">{item.bookingId}</span>
                        </span>
                        {item.refundDueAt && (
                          <span className="trip-news">
                            Refund due by {formatInstant(item.refundDueAt)}
                          </span>
                        )}
                      </span>
                      <CaseBadge item={item} />
                    </Link>
                  </li>
                ))}
            </ul>
          ) : (
            <Empty
              icon="check"
              title={status === 'OPEN' ? 'Nothing needs a person' : 'None resolved yet'}
            />
          )
        }
      </Loaded>
      <MoreButton pages={list} />
    </Page>
  );
}
