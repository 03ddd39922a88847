import { type ReactNode, useState } from 'react';
import { api } from '../../api.js';
import { Dialog } from '../../ui/dialog.js';
import { SelectField, TextField } from '../../ui/field.js';
import { Form, type Read } from '../../ui/form.js';
import { TickBox } from '../../ui/tick-box.js';
import { BackButton } from '../back-button.js';
import { type DialogProps, mailName, refresh } from './record.js';

interface EditProps extends DialogProps {
  title: string;
  submit: string;
  /** Returns what to tell the agent. */
  send: (read: Read) => Promise<string>;
  children: ReactNode;
}

function EditDialog({ record, onClose, title, submit, send, children }: EditProps): ReactNode {
  const close = (): void => onClose();
  async function act(read: Read): Promise<void> {
    const news = await send(read);
    await refresh(record);
    onClose(news);
  }
  return (
    <Dialog title={title} onClose={close}>
      <Form label={title} action={act} submit={submit} beside={<BackButton onClick={close} />}>
        {children}
      </Form>
    </Dialog>
  );
}

export function ResendDialog(props: DialogProps): ReactNode {
  const { booking, resendableMails } = props.record;
  async function send(read: Read): Promise<string> {
    const input = { path: { id: booking.id }, body: { kind: read('kind') } };
    const { queued } = await api.post('/api/admin/bookings/{id}/resend', input);
    return queued
      ? `The mail is on its way to ${booking.contact.email}.`
      : 'That mail has just been sent again, so no other was sent.';
  }
  const options = resendableMails.map((kind) => [kind, mailName(kind)] as const);
  return (
    <EditDialog {...props} title="Resend a mail" submit="Send" send={send}>
      <SelectField label="Mail" name="kind" options={options} />
      <p>
        It goes to <strong>{booking.contact.email}</strong>, and shows the booking as it is now.
      </p>
    </EditDialog>
  );
}

export function ContactDialog(props: DialogProps): ReactNode {
  const { id, contact: old } = props.record.booking;
  async function send(read: Read): Promise<string> {
    const contact = { email: read('contact.email'), phone: read('contact.phone') };
    await api.post('/api/admin/bookings/{id}/contact', { path: { id }, body: { contact } });
    return 'The contact is saved. No mail was sent, and the airline has not been told.';
  }
  return (
    <EditDialog {...props} title="Correct the contact" submit="Save" send={send}>
      <p>
        First make sure that the caller is the traveller: our later mails go to this address. The
        airline is not told, and keeps the contact that it has.
      </p>
      <TextField
        label="Email"
        name="contact.email"
        inputMode="email"
        autoComplete="off"
        defaultValue={old.email}
      />
      <TextField
        label="Phone"
        name="contact.phone"
        type="tel"
        autoComplete="off"
        hint="With its country code."
        defaultValue={old.phone}
      />
    </EditDialog>
  );
}

export function NoteDialog(props: DialogProps): ReactNode {
  async function send(read: Read): Promise<string> {
    const input = { path: { id: props.record.booking.id }, body: { note: read('note') } };
    await api.post('/api/admin/bookings/{id}/notes', input);
    return 'The note is in the history.';
  }
  return (
    <EditDialog {...props} title="Add a note" submit="Save" send={send}>
      <TextField
        label="Note"
        name="note"
        maxLength={500}
        autoComplete="off"
        hint="It cannot be changed later, and is in the traveller’s data export. Never write a card or passport number."
      />
    </EditDialog>
  );
}

export function AcceptDialog(props: DialogProps): ReactNode {
  const { id, airlineChange } = props.record.booking;
  // The one that the agent saw, even if a newer one comes while this is open.
  const [changeId] = useState(airlineChange?.id ?? '');
  async function send(): Promise<string> {
    const input = { path: { id }, body: { changeId } };
    await api.post('/api/admin/bookings/{id}/airline-change/accept', input);
    return 'The new flights are accepted.';
  }
  return (
    <EditDialog {...props} title="Accept the new flights" submit="Accept" send={send}>
      <p>The traveller can then no longer decline this change for a full refund.</p>
      <TickBox name="sure">The traveller has agreed to these flights.</TickBox>
    </EditDialog>
  );
}

export function EraseDialog(props: DialogProps): ReactNode {
  async function send(): Promise<string> {
    await api.post('/api/admin/bookings/{id}/erase', { path: { id: props.record.booking.id } });
    return 'The people in this booking are being erased.';
  }
  return (
    <EditDialog {...props} title="Erase the people" submit="Erase for good" send={send}>
      <p>
        Every traveller, the contact and the notes are deleted, and the booking leaves its account.
        The flights and the money stay.
      </p>
      <TickBox name="sure">A person in this booking has asked for it. It cannot be undone.</TickBox>
    </EditDialog>
  );
}
