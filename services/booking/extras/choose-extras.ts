import type { Extra, ExtraChoice } from '../../../proto/gen/jetway/flight/v1/extras.js';
import { present } from '../../runtime/kernel/required.js';
import { type BookingExtra, flightsKey } from '../model/extras.js';
import { FieldChecks } from '../model/field-checks.js';
import type { PassengerSlot } from '../model/party.js';

const MAX_CHOICES = 50;

/** A request's choices in a form that a repeat shares. Undefined if there are none. */
export function choicesKey(choices: ExtraChoice[][]): string | undefined {
  const all = choices.flatMap((own, at) =>
    own.map((one) => `${at} ${one.id.trim()} ${one.quantity}`),
  );
  return all.sort().join() || undefined;
}

/**
 * Turns each traveller's choices into extras, by what the quote listed. Travellers come in any
 * order, so one may take what was listed for another of the same age.
 */
export function chooseExtras(
  choices: ExtraChoice[][],
  listed: Extra[],
  party: { slots: PassengerSlot[]; slotsOfOffer: PassengerSlot[] },
): BookingExtra[] {
  const checks = new FieldChecks();
  const byId = new Map(listed.map((extra) => [extra.id, extra]));
  const taken = new Set<string>();
  const isFirst = (key: string): boolean => !taken.has(key) && !!taken.add(key);

  function problemWith(extra: Extra, passenger: number): string | undefined {
    const listedFor = party.slotsOfOffer.find(({ id }) => id === extra.passengerId);
    if (listedFor?.age !== party.slots[passenger]?.age) return 'This is for another traveller.';
    if (!isFirst(extra.id)) return 'This was chosen twice. Each traveller has ids of their own.';
    if (!extra.seat) return undefined;
    const flight = flightsKey(extra);
    if (!isFirst(`${flight} for ${passenger}`)) return 'A traveller can have one seat on a flight.';
    if (!isFirst(`${flight} ${extra.seat}`)) return `Another traveller has seat ${extra.seat}.`;
    return undefined;
  }

  const extras = choices.flatMap((own, passenger) => {
    const path = `passengers[${passenger}].extras`;
    if (own.length > MAX_CHOICES) {
      checks.refuse(path, `Must have at most ${MAX_CHOICES} entries.`);
      return [];
    }
    return own.flatMap(({ id, quantity }, index): BookingExtra[] => {
      const extra = byId.get(id.trim());
      const problem = extra ? problemWith(extra, passenger) : 'This quote has no such extra.';
      if (problem) checks.refuse(`${path}[${index}].id`, problem);
      if (!extra) return [];
      if (quantity < 1 || quantity > extra.quantity) {
        const range = extra.quantity === 1 ? '1' : `from 1 to ${extra.quantity}`;
        checks.refuse(`${path}[${index}].quantity`, `Must be ${range}.`);
      }
      const { segments, seat, bag, price, passengerId: slotId } = extra;
      const chosen = { passenger, segments, seat, bag, quantity, price: present(price), slotId };
      return [{ ...chosen, id: extra.id, state: 'CHOSEN' }];
    });
  });
  checks.throwIfRefused();
  return extras;
}
