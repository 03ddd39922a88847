import { skipToken, useQuery } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import type { Schemas } from '../../../client/index.js';
import { api } from '../../api.js';
import type { Source } from '../../ui/section.js';
import { keep, keptFor } from '../draft.js';
import {
  choose,
  type Chosen,
  listOnSale,
  matchAgain,
  type Matched,
  type OnSale,
} from './choices.js';

export interface Extras extends Matched {
  source: Source<Schemas['Extras']>;
  onSale: OnSale[];
  /** Earlier choices that are left out of the price until the airline's list has been read. */
  waiting: Chosen[];
  choose: (offer: OnSale, quantity: number) => void;
  /** Stops saying what was lost or repriced. */
  acknowledge: () => void;
}

/** The seats and bags of a quote, and what has been chosen for its fare in this tab. */
export function useExtras(quote: Schemas['Quote'] | undefined, userId: string | undefined): Extras {
  const id = quote?.id;
  const source = useQuery({
    queryKey: [`/api/quotes/${id}/extras`],
    queryFn: id ? () => api.get('/api/quotes/{id}/extras', { path: { id } }) : skipToken,
    // Each read calls the supplier, and a booking pays the prices that were read.
    staleTime: Infinity,
    gcTime: 0,
  });
  const { data } = source;
  const party = quote?.passengers;
  const onSale = useMemo(() => (data && party ? listOnSale(data, party) : []), [data, party]);

  const [edited, setEdited] = useState<{ fareId: string; chosen: Chosen[] }>();
  const latest = edited ?? (userId ? keptFor(userId)?.extras : undefined);
  const earlier = latest && latest.fareId === quote?.fare.id ? latest.chosen : [];
  const isUnread = (one: Chosen): boolean => {
    if (!data) return true;
    return data.warnings.length > 0 && (one.seat ? data.seatMaps : data.bags).length === 0;
  };
  const waiting = earlier.filter(isUnread);
  const matched = matchAgain(
    earlier.filter((one) => !isUnread(one)),
    onSale,
  );

  function save(chosen: Chosen[]): void {
    if (!quote || !userId) return;
    const extras = { fareId: quote.fare.id, chosen: [...waiting, ...chosen] };
    setEdited(extras);
    keep(userId, { extras });
  }

  return {
    ...matched,
    source,
    onSale,
    waiting,
    choose: (offer, quantity) => save(choose(matched.chosen, offer, quantity)),
    acknowledge: () => save(matched.chosen),
  };
}
