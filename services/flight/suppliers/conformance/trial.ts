import assert from 'node:assert/strict';
import { DAY_MS } from '../../../runtime/kernel/clock.js';
import { randomId } from '../../../runtime/kernel/ids.js';
import { present } from '../../../runtime/kernel/required.js';
import type { Criteria } from '../../model/criteria.js';
import type { Offer } from '../../model/flight.js';
import type { NewOrder, Order } from '../../model/order.js';
import type { CheckedSupplier } from '../checked-supplier.js';
import type { SearchPurpose } from '../supplier.js';

const TITLES = { adult: 'ms', child: 'miss', infant: 'miss' };
const NAMES = 'Ada Bea Cai Dee Eva Fay Gia Hal Ida'.split(' ');

function bornOn(age: number | undefined, { date }: Criteria): string {
  // Half a year past a birthday, so that the age holds on the last leg too.
  const years = age === undefined ? 30 : age + 0.5;
  return new Date(Date.parse(date) - years * 365 * DAY_MS).toISOString().slice(0, 10);
}

type Preference = (offer: Offer) => boolean | undefined;

/** So that cancelling can be tried. */
const isRefundable: Preference = ({ fare }) => fare.refund?.allowed;

/** The steps of a purchase, taken as Jetway takes them, for the rules to build on. */
export class Trial {
  constructor(
    public supplier: CheckedSupplier,
    readonly criteria: Criteria,
    private readonly startAgain: () => Promise<CheckedSupplier>,
  ) {}

  /** Stops the supplier and starts it again, as after a crash. */
  async restart(): Promise<void> {
    this.supplier = await this.startAgain();
  }

  async search(purpose: SearchPurpose = 'private'): Promise<Offer[]> {
    const found: Offer[] = [];
    for await (const { offers } of this.supplier.search(this.criteria, purpose))
      found.push(...offers);
    assert(found.length > 0, 'The search gave no usable offer. Give criteria that it sells.');
    return found;
  }

  /** One of those that are preferred, if there is any. */
  async offer(isPreferred = isRefundable): Promise<Offer> {
    const offers = await this.search();
    const { id } = offers.find(isPreferred) ?? present(offers[0]);
    return this.supplier.price(id);
  }

  newOrder({ id, fare, passengers, passportRequired }: Offer): NewOrder {
    const infants = passengers.filter(({ type }) => type === 'infant');
    return {
      bookingId: randomId('Bkg'),
      offerId: id,
      total: fare.total,
      email: 'ada@example.com',
      phone: '+442079460958',
      passengers: passengers.map((passenger, index) => ({
        id: passenger.id,
        title: TITLES[passenger.type],
        gender: 'f',
        givenName: NAMES[index] ?? 'Ada',
        familyName: 'Example',
        bornOn: bornOn(passenger.age, this.criteria),
        infantId: passenger.type === 'adult' ? infants.shift()?.id : undefined,
        passport: passportRequired
          ? { number: `P123456${index}`, country: 'GB', expiresOn: '2060-01-01' }
          : undefined,
      })),
    };
  }

  async buy(isPreferred?: Preference): Promise<{ offer: Offer; sent: NewOrder; order: Order }> {
    const offer = await this.offer(isPreferred);
    const sent = this.newOrder(offer);
    return { offer, sent, order: await this.place(sent) };
  }

  async place(order: NewOrder): Promise<Order> {
    const result = await this.supplier.order(order);
    if (result.outcome === 'created') return result.order;
    assert.fail(`A good order came back as ${result.outcome} (${result.reason}).`);
  }
}
