import type { ExportAccountResponse } from '../../../proto/gen/jetway/auth/v1/personal_data.js';
import type { ExportBookingsResponse } from '../../../proto/gen/jetway/booking/v1/personal_data.js';
import { present } from '../../../services/runtime/kernel/required.js';
import { bookingView } from '../bookings/views.js';
import { paymentView } from '../payments/views.js';
import { accountView, auditEntryView } from '../users/views.js';
import type { PersonalData } from './schemas.js';

export function accountDataView(data: ExportAccountResponse): PersonalData['account'] {
  if (!data.account) return null;
  return {
    ...accountView(data.account),
    pendingEmail: data.pendingEmail ?? null,
    providers: data.identities,
    signIns: data.signIns.map(({ startTime, expireTime }) => ({
      startedAt: startTime?.toISOString() ?? null,
      expiresAt: present(expireTime).toISOString(),
    })),
    changes: data.auditEntries
      .map(auditEntryView)
      .map(({ at, action, role }) => ({ at, action, role })),
  };
}

export function bookingDataView(data: ExportBookingsResponse): PersonalData['bookings'][number] {
  return {
    ...bookingView(present(data.booking)),
    payment: data.payment ? paymentView(data.payment) : null,
    changePayments: data.changePayments.map(paymentView),
    numbersMasked: data.numbersMasked,
    history: data.history.map(({ time, detail = null, ...step }) => ({
      ...step,
      at: present(time).toISOString(),
      detail,
    })),
  };
}
