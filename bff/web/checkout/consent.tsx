import type { ReactNode } from 'react';
import type { Schemas } from '../../client/index.js';
import { KeptFeeNote } from '../flights/fare-terms.js';
import { brand } from '../shop.js';
import type { Read } from '../ui/form.js';
import { Section } from '../ui/section.js';
import { TickBox } from '../ui/tick-box.js';

type Ticks = Pick<Schemas['NewBooking'], 'acceptTerms' | 'acknowledgeDangerousGoods'>;

export function readConsent(read: Read): Ticks {
  return {
    acceptTerms: read('acceptTerms') !== '',
    acknowledgeDangerousGoods: read('acknowledgeDangerousGoods') !== '',
  };
}

/** It opens beside the form, so that nothing typed is lost. */
function NewTab({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <a href={href} target="_blank" rel="noreferrer">
      {children}
      <span className="visually-hidden"> (opens in a new tab)</span>
    </a>
  );
}

/** 49 CFR 1560.103 fixes the words of the privacy notice, and 49 CFR 175.25 asks for the other. */
export function UsNotices(): ReactNode {
  return (
    <Section title="For flights in, to or from the US">
      <div>
        <h3 className="eyebrow">Secure Flight privacy notice</h3>
        <p className="fine">
          The Transportation Security Administration of the U.S. Department of Homeland Security
          requires us to collect information from you for purposes of watch list screening, under
          the authority of 49 U.S.C. section 114, and the Intelligence Reform and Terrorism
          Prevention Act of 2004. Providing this information is voluntary; however, if it is not
          provided, you may be subject to additional screening or denied transport or authorization
          to enter a sterile area. TSA may share information you provide with law enforcement or
          intelligence agencies or others under its published system of records notice. For more on
          TSA Privacy policies, or to view the system of records notice and the privacy impact
          assessment, please see TSA’s Web site at{' '}
          <NewTab href="https://www.tsa.gov">www.tsa.gov</NewTab>.
        </p>
      </div>
      <div>
        <h3 className="eyebrow">Dangerous goods</h3>
        <p className="fine">
          US law forbids hazardous materials on an aircraft, in your bags or on your person. They
          include explosives and fireworks, compressed gases, flammable liquids and solids such as
          paint and lighter fluid, oxidizers, poisons, corrosives and radioactive materials. Spare
          lithium batteries and e-cigarettes must not go in checked bags. Breaking this law can mean
          five years in prison and a fine of $250,000 or more (49 U.S.C. 5124). Small amounts of
          medicines and toiletries are allowed: ask your airline.
        </p>
      </div>
      <TickBox name="acknowledgeDangerousGoods">I have read the notice on dangerous goods</TickBox>
    </Section>
  );
}

/** What the traveller must agree to before paying. */
export function Consent({ quote }: { quote: Schemas['Quote'] }): ReactNode {
  const { termsUrl, privacyUrl } = brand ?? {};
  return (
    <Section title="Before you pay">
      <KeptFeeNote fee={quote.breakdown.serviceFee} />
      <TickBox name="acceptTerms">
        I accept{' '}
        {termsUrl && (
          <>
            the <NewTab href={termsUrl}>terms of sale</NewTab> and{' '}
          </>
        )}
        this fare’s rules on bags, changes and refunds
      </TickBox>
      <p className="fine">
        We pass the travellers’ details to the airline, to issue the tickets.{' '}
        {privacyUrl && <NewTab href={privacyUrl}>How we use your data</NewTab>}
      </p>
    </Section>
  );
}
