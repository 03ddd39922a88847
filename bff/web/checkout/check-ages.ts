import type { Schemas } from '../../client/index.js';
import { countOf, formatDate } from '../format.js';
import { ageOn, fitsSlot, lastDepartureOf } from '../travellers/person.js';
import { passengerIn, type Typed } from '../travellers/typed.js';
import { InvalidFields } from '../ui/form.js';
import { describeSlot } from './passenger-fields.js';

/**
 * Refuses a date of birth that does not fit its traveller's heading. The API takes travellers in
 * any order, but the review, the seats and the bags follow the headings.
 */
export function checkAges(quote: Schemas['Quote'], typed: Typed): void {
  const day = lastDepartureOf(quote.flight);
  const errors = quote.passengers.flatMap((slot, index) => {
    const bornOn = passengerIn(typed, index).read('bornOn');
    if (fitsSlot(bornOn, slot.age, day)) return [];
    const age = ageOn(day, bornOn);
    const years = age === 0 ? 'under 1 year' : countOf(age, 'year');
    const other = quote.passengers.findIndex((one) => fitsSlot(bornOn, one.age, day));
    const sentences = [
      `On the last flight, ${formatDate(day.slice(0, 10))}, this person is ${age < 0 ? 'not yet born' : `${years} old`}.`,
      `Traveller ${index + 1} must be: ${describeSlot(slot).toLowerCase()}.`,
      other < 0
        ? 'Check the date, or search again with the right age.'
        : `Check the date, or enter this person as traveller ${other + 1}.`,
    ];
    return [[`passengers[${index}].bornOn`, sentences.join(' ')] as const];
  });
  if (errors.length > 0) throw new InvalidFields(Object.fromEntries(errors));
}
