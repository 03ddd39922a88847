import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { Schemas } from '../../client/index.js';
import { api } from '../api.js';

export function useSavedTravellers(enabled = true): UseQueryResult<Schemas['SavedTravellers']> {
  return useQuery({
    queryKey: ['/api/account/travellers'],
    queryFn: () => api.get('/api/account/travellers'),
    enabled,
  });
}
