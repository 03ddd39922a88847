import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { api } from '../../api.js';
import { isBeingChanged } from '../../changes/change-words.js';
import { formatMoney } from '../../format.js';
import { newIdempotencyKey } from '../../idempotency-key.js';
import { Notice } from '../../ui/notice.js';
import { type Refund, RefundDialog } from '../refund-dialog.js';
import { useMay } from '../use-may.js';
import { CancelDialog } from './cancel-dialog.js';
import {
  AcceptDialog,
  ContactDialog,
  EraseDialog,
  NoteDialog,
  ResendDialog,
} from './edit-dialogs.js';
import { type BookingRecord, type DialogProps, refresh } from './record.js';

function GiveRefundDialog({ record, onClose }: DialogProps): ReactNode {
  // One key while the dialog is open, so that trying again after a lost reply refunds once.
  const [idempotencyKey] = useState(newIdempotencyKey);
  async function send(body: Refund): Promise<void> {
    const path = { id: record.booking.id };
    await api.post('/api/admin/bookings/{id}/refunds', { path, body, idempotencyKey });
    await refresh(record);
    onClose(`A refund of ${formatMoney(body.amount)} is ordered.`);
  }
  const effect = 'We pay this ourselves, and no flight is cancelled. This cannot be undone.';
  return <RefundDialog record={record} effect={effect} send={send} onClose={() => onClose()} />;
}

const DIALOGS = {
  'Accept the new flights': AcceptDialog,
  'Resend a mail': ResendDialog,
  'Correct the contact': ContactDialog,
  'Add a note': NoteDialog,
  'Refund an amount': GiveRefundDialog,
  'Cancel the booking': CancelDialog,
  'Erase the people': EraseDialog,
};

type Name = keyof typeof DIALOGS;

/** What this agent may do with this booking now. */
export function RecordActions({ record }: { record: BookingRecord }): ReactNode {
  const may = useMay();
  const [open, setOpen] = useState<Name>();
  const [news, setNews] = useState<string>();
  const { id, status, reference, contact, erasedAt } = record.booking;
  const isRefundOpen =
    reference !== null &&
    status !== 'CANCELLING' &&
    Number(record.refundable.amount) > 0 &&
    !record.cases.some(({ actions }) => actions.includes('refund'));
  const hasNewText =
    erasedAt &&
    record.history.findLast(
      ({ action, detail }) =>
        action.startsWith('erased') || (detail && /^(note|agent)_/.test(action)),
    )?.detail;
  const mayAlter = may('desk.cancel') && !isBeingChanged(record.booking);
  const mayChange = mayAlter && status === 'CONFIRMED';
  const offered: Record<Name, boolean> = {
    'Accept the new flights': mayChange && !!record.booking.airlineChange?.acceptable,
    'Resend a mail': may('desk.edit') && record.resendableMails.length > 0,
    'Correct the contact': may('desk.edit') && contact.email !== '',
    'Add a note': may('desk.edit'),
    'Refund an amount': may('desk.refund') && isRefundOpen,
    'Cancel the booking': mayAlter && ['CONFIRMED', 'PENDING_PAYMENT'].includes(status),
    'Erase the people': may('privacy.manage') && (!erasedAt || !!hasNewText),
  };
  const names = (Object.keys(DIALOGS) as Name[]).filter((name) => offered[name]);
  const OpenDialog = open && DIALOGS[open];

  function show(name: Name | undefined, told?: string): void {
    setOpen(name);
    setNews(told);
  }
  return (
    <>
      {names.length > 0 && (
        <div className="record-actions">
          {mayChange && (
            <Link href={`/review/bookings/${id}/change`} className="button">
              Change a flight
            </Link>
          )}
          {names.map((name) => (
            <button key={name} type="button" className="button" onClick={() => show(name)}>
              {name}
            </button>
          ))}
        </div>
      )}
      {news && <Notice tone="good">{news}</Notice>}
      {OpenDialog && <OpenDialog record={record} onClose={(told) => show(undefined, told)} />}
    </>
  );
}
