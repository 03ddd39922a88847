import { type ReactNode, useState } from 'react';
import { flushSync } from 'react-dom';
import { useLocation } from 'wouter';
import { isProblem, type Schemas } from '../../client/index.js';
import { EmailField } from '../account/account-fields.js';
import { formatMoney } from '../format.js';
import type { User } from '../session.js';
import { useTyped } from '../travellers/typed.js';
import { useSavedTravellers } from '../travellers/use-saved-travellers.js';
import { useTwinWarning } from '../trips/use-twin-warning.js';
import { TextField } from '../ui/field.js';
import { Form, InvalidFields, type Read } from '../ui/form.js';
import { Section } from '../ui/section.js';
import { checkAges } from './check-ages.js';
import { Consent, readConsent, UsNotices } from './consent.js';
import { keep, keptFor } from './draft.js';
import { withExtras } from './extras/choices.js';
import { ChoiceNews } from './extras/chosen-list.js';
import { ExtrasSection } from './extras/extras-section.js';
import type { Extras } from './extras/use-extras.js';
import { namesOf, PassengerFields, readPassengers } from './passenger-fields.js';
import { placeBooking, readQuote } from './place-booking.js';
import { ACCEPT_PRICE, PriceChange } from './price-change.js';
import { Review } from './review.js';
import { saveTicked } from './saved-travellers.js';
import { useSteps } from './steps.js';

type Money = Schemas['Money'];

interface Props {
  user: User;
  quote: Schemas['Quote'];
  extras: Extras;
  /** The price at which the traveller chose this fare. */
  seen: Money;
  onNewPrice: (quote: Schemas['Quote']) => void;
  onGone: () => void;
}

export function BookingForm({ user, quote, extras, seen, onNewPrice, onGone }: Props): ReactNode {
  const [, navigate] = useLocation();
  const typed = useTyped(
    () => {
      const draft = keptFor(user.id)?.draft;
      return { ...draft, 'contact.email': draft?.['contact.email'] || (user.email ?? '') };
    },
    (draft) => keep(user.id, { draft }),
  );
  const saved = useSavedTravellers(!user.guest).data;
  const { step, progress, goTo } = useSteps();
  const isReview = step === 'Review';
  const [twinWarning, goesOn] = useTwinWarning();
  const [firstFare] = useState(quote.total);
  const [wasTotalRefused, setTotalRefused] = useState(false);
  const fareBefore = [seen, firstFare].find((one) => formatMoney(one) !== formatMoney(quote.total));
  const total = withExtras(quote.total, extras.chosen);
  const names = namesOf(quote, typed);

  const news = <ChoiceNews extras={extras} slices={quote.flight.slices} names={names} />;

  function bodyOf(read: Read): Schemas['NewBooking'] {
    const contact = { email: typed.read('contact.email'), phone: typed.read('contact.phone') };
    const passengers = readPassengers(quote, typed).map((passenger, index) => {
      const own = extras.chosen.filter((one) => one.passenger === index);
      return { ...passenger, extras: own.map(({ id, quantity }) => ({ id, quantity })) };
    });
    return { quoteId: quote.id, total, contact, passengers, ...readConsent(read) };
  }

  /** `newTotal` has the extras in it, at the prices that were listed. */
  async function askToAccept(newTotal: Money): Promise<never> {
    // The quote has the new price's parts.
    const read = await readQuote(quote.id);
    flushSync(() => {
      onNewPrice(read ?? { ...quote, total: withExtras(newTotal, extras.chosen, -1) });
      setTotalRefused(true);
    });
    throw new InvalidFields({ [ACCEPT_PRICE]: 'Accept the new price to continue.' });
  }

  function review(): void {
    checkAges(quote, typed);
    goTo('Review');
  }

  async function book(read: Read): Promise<void> {
    const body = bodyOf(read);
    try {
      await placeBooking({
        userId: user.id,
        quote,
        body,
        goesOn,
        saveTravellers: () => saveTicked(body.passengers, typed, saved),
        showTrip: (address) => navigate(address, { replace: true }),
      });
    } catch (error) {
      if (!isProblem(error)) throw error;
      if (error.code === 'FLIGHT_UNAVAILABLE') onGone();
      if (error.code === 'PRICE_CHANGED' && error.problem.total)
        await askToAccept(error.problem.total);
      const paths = Object.keys(error.fields);
      if (paths.some((path) => /^(passengers|contact)/.test(path))) goTo('Details');
      throw error;
    }
  }

  return (
    <Form
      label="Travellers"
      action={isReview ? book : review}
      submit={isReview ? 'Continue to payment' : 'Review your booking'}
      beside={
        <p className="fine">We take {formatMoney(total)} only once the airline has confirmed.</p>
      }
    >
      {progress}
      {isReview && news}
      {(fareBefore ?? (isReview && wasTotalRefused)) && (
        <PriceChange
          fareBefore={fareBefore}
          fare={quote.total}
          toAccept={isReview ? total : undefined}
        />
      )}
      {/* Only hidden, so that the API's errors find their fields. */}
      <div className="stack" hidden={isReview}>
        <PassengerFields quote={quote} typed={typed} saved={saved} />
        <Section title="Contact">
          <div className="fields">
            <EmailField
              hint="Your confirmation goes here."
              {...typed.field('contact.email')}
              autoComplete="email"
            />
            <TextField
              label="Phone"
              type="tel"
              hint="With its country code, such as +44."
              {...typed.field('contact.phone', 'tel')}
            />
          </div>
        </Section>
        {!isReview && news}
        <ExtrasSection quote={quote} names={names} extras={extras} />
        {quote.secureFlight && <UsNotices />}
      </div>
      {isReview && (
        <>
          <Review
            quote={quote}
            typed={typed}
            extras={extras.chosen}
            onChange={() => goTo('Details')}
          />
          <Consent quote={quote} />
        </>
      )}
      {twinWarning}
    </Form>
  );
}
