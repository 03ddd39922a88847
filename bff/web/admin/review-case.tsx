import { type ReactNode, useState } from 'react';
import type { Schemas } from '../../client/index.js';
import { api, outdate } from '../api.js';
import { formatInstant } from '../format.js';
import { Dialog } from '../ui/dialog.js';
import { Facts } from '../ui/facts.js';
import { TextField } from '../ui/field.js';
import { Form, type Read } from '../ui/form.js';
import { Section } from '../ui/section.js';
import { BackButton } from './back-button.js';
import { type Action, CAUSES, describeAction } from './case-words.js';
import { type Refund, RefundDialog } from './refund-dialog.js';
import { useMay } from './use-may.js';

type Case = Schemas['ReviewCase'];

export function CaseBadge({ item }: { item: Case }): ReactNode {
  if (item.status === 'RESOLVED') return <span className="badge quiet">Resolved</span>;
  return (
    <span className={`badge ${item.urgent ? 'bad' : 'warning'}`}>
      {item.urgent ? 'Urgent' : 'Open'}
    </span>
  );
}

interface Props {
  item: Case;
  record: Schemas['BookingRecord'];
}

function ActionDialog(props: Props & { action: Action; onClose: () => void }): ReactNode {
  const { action, item, record, onClose } = props;
  const { label, effect } = describeAction(item, action);
  const path = { id: item.id };
  async function finish(): Promise<void> {
    await outdate('/api/admin/cases', `/api/admin/bookings/${item.bookingId}`);
    onClose();
  }

  if (action === 'refund') {
    const send = ({ amount, reason: note }: Refund): Promise<void> =>
      api.post('/api/admin/cases/{id}/refund', { path, body: { amount, note } }).then(finish);
    return (
      <RefundDialog
        record={record}
        effect={effect}
        isReasonOptional
        send={send}
        onClose={onClose}
      />
    );
  }

  const act = async (read: Read): Promise<void> => {
    const note = read('note');
    if (action === 'attach-order') {
      const body = { orderId: read('orderId').trim(), note };
      await api.post('/api/admin/cases/{id}/attach-order', { path, body });
    } else {
      await api.post(`/api/admin/cases/{id}/${action}`, { path, body: { note } });
    }
    await finish();
  };
  return (
    <Dialog title={label} onClose={onClose}>
      <Form label={label} action={act} submit="Confirm" beside={<BackButton onClick={onClose} />}>
        <p>{effect}</p>
        {action === 'attach-order' && (
          <TextField label="Order id" name="orderId" placeholder="ord_…" />
        )}
        <TextField
          label="Note"
          name="note"
          required={action === 'resolve'}
          maxLength={500}
          hint="Kept in the booking’s history."
        />
      </Form>
    </Dialog>
  );
}

export function ReviewCase(props: Props): ReactNode {
  const { item } = props;
  const may = useMay();
  const [action, setAction] = useState<Action>();
  return (
    <Section title={CAUSES[item.cause]}>
      <p>{item.detail}</p>
      <Facts
        facts={{
          Case: <CaseBadge item={item} />,
          Opened: formatInstant(item.openedAt),
          'Hold lapses': item.holdExpiresAt && formatInstant(item.holdExpiresAt),
          'Refund due by': item.refundDueAt && formatInstant(item.refundDueAt),
          Closed: item.resolvedAt && formatInstant(item.resolvedAt),
          Resolution: item.resolution,
        }}
      />
      {may('review.act') && item.actions.length > 0 && (
        <div className="actions">
          {item.actions.map((name) => (
            <button key={name} type="button" className="button" onClick={() => setAction(name)}>
              {describeAction(item, name).label}
            </button>
          ))}
        </div>
      )}
      {action && <ActionDialog {...props} action={action} onClose={() => setAction(undefined)} />}
    </Section>
  );
}
