import { useQuery } from '@tanstack/react-query';
import { useSearchParams } from 'wouter';
import { isProblem } from '../../client/index.js';
import { api } from '../api.js';
import { showBooking } from './use-trip.js';

export interface PaymentCheck {
  isChecking: boolean;
  isDeclined: boolean;
  hasFailed: boolean;
}

/** Back from the card page, asks the gateway at once: its webhook may be late. */
export function usePaymentCheck(id: string, isUnpaid: boolean): PaymentCheck {
  const [params] = useSearchParams();
  const { isLoading, isError, error } = useQuery({
    queryKey: [`/api/bookings/${id}/payment/verify`],
    async queryFn() {
      await showBooking(await api.post('/api/bookings/{id}/payment/verify', { path: { id } }));
      return true;
    },
    enabled: isUnpaid && params.has('returned'),
    gcTime: 0,
  });
  return {
    isChecking: isUnpaid && isLoading,
    isDeclined: isProblem(error, 'PAYMENT_DECLINED'),
    hasFailed: isError,
  };
}
