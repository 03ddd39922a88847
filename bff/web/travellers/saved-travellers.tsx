import { type ReactNode, useState } from 'react';
import type { Schemas } from '../../client/index.js';
import { api, outdate } from '../api.js';
import { inWords } from '../format.js';
import { Dialog } from '../ui/dialog.js';
import { Form } from '../ui/form.js';
import { Loaded, Section } from '../ui/section.js';
import { LoyaltyFields } from './loyalty-fields.js';
import { PersonFields } from './person-fields.js';
import { describePerson, fieldsOf, readPerson } from './person.js';
import { useTyped } from './typed.js';
import { useSavedTravellers } from './use-saved-travellers.js';

type Traveller = Schemas['SavedTraveller'];

const nameOf = ({ givenName, familyName }: Traveller): string => `${givenName} ${familyName}`;

const Cancel = ({ onClose }: { onClose: () => void }): ReactNode => (
  <button type="button" className="button" onClick={onClose}>
    Cancel
  </button>
);

function EditDialog({
  traveller,
  onClose,
}: {
  traveller?: Traveller;
  onClose: () => void;
}): ReactNode {
  const typed = useTyped(() => (traveller ? fieldsOf(traveller) : {}));
  async function save(): Promise<void> {
    const body = readPerson(typed.read);
    await (traveller
      ? api.put('/api/account/travellers/{id}', { path: { id: traveller.id }, body })
      : api.post('/api/account/travellers', { body }));
    await outdate('/api/account/travellers').then(onClose);
  }
  return (
    <Dialog title={traveller ? `Edit ${nameOf(traveller)}` : 'Add a traveller'} onClose={onClose}>
      <Form
        label="Traveller"
        action={save}
        submit="Save traveller"
        beside={<Cancel onClose={onClose} />}
      >
        <PersonFields typed={typed} />
        <LoyaltyFields typed={typed} />
      </Form>
    </Dialog>
  );
}

function RemoveDialog({
  traveller,
  onClose,
}: {
  traveller: Traveller;
  onClose: () => void;
}): ReactNode {
  async function remove(): Promise<void> {
    await api.delete('/api/account/travellers/{id}', { path: { id: traveller.id } });
    await outdate('/api/account/travellers').then(onClose);
  }
  return (
    <Dialog title={`Remove ${nameOf(traveller)}?`} onClose={onClose}>
      <Form
        label="Remove"
        tone="danger"
        action={remove}
        submit="Remove traveller"
        beside={<Cancel onClose={onClose} />}
      >
        <p>Trips that are already booked do not change.</p>
      </Form>
    </Dialog>
  );
}

function List({ travellers, limit }: Schemas['SavedTravellers']): ReactNode {
  const [dialog, setDialog] = useState<ReactNode>();
  const close = (): void => setDialog(undefined);
  return (
    <>
      {travellers.length > 0 && (
        <ul className="rows">
          {travellers.map((one) => (
            <li key={one.id} className="list-row">
              <div>
                <strong>
                  {inWords(one.title)} {nameOf(one)}
                </strong>
                <span className="fine">{describePerson(one)}</span>
              </div>
              <div className="actions">
                <button
                  type="button"
                  className="button small"
                  aria-label={`Edit ${nameOf(one)}`}
                  onClick={() => setDialog(<EditDialog traveller={one} onClose={close} />)}
                >
                  Edit
                </button>
                <button
                  type="button"
                  className="button small"
                  aria-label={`Remove ${nameOf(one)}`}
                  onClick={() => setDialog(<RemoveDialog traveller={one} onClose={close} />)}
                >
                  Remove
                </button>
              </div>
            </li>
          ))}
        </ul>
      )}
      {travellers.length < limit ? (
        <div className="actions">
          <button
            type="button"
            className="button"
            onClick={() => setDialog(<EditDialog onClose={close} />)}
          >
            Add a traveller
          </button>
        </div>
      ) : (
        <p className="muted">You can save {limit} travellers. To add another, remove one.</p>
      )}
      {dialog}
    </>
  );
}

/** The account page's section. */
export function SavedTravellers(): ReactNode {
  return (
    <Section title="Saved travellers">
      <p>Fill in these people with one click at checkout. Passports are never saved.</p>
      <Loaded name="Saved travellers" source={useSavedTravellers()} rows={2}>
        {(saved) => <List {...saved} />}
      </Loaded>
    </Section>
  );
}
