import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { sampleBooking, usd } from '../../../tests/booking/sample-booking.js';
import { capturingLog, silentLog } from '../../../tests/support/test-log.js';
import { TEMPLATE_BUDGET_MS } from '../../common/mail/run-template.js';
import { BOOKING_MAILS } from '../../common/mail/templates.js';
import { checkConfig } from '../../config/check-config.js';
import { DAY_MS } from '../../runtime/kernel/clock.js';
import { html, renderMail } from '../../server.js';
import { composeMail } from './compose-mail.js';

function compose(
  kind,
  booking = sampleBooking(),
  { choices = {}, now = 0, log = silentLog, ...facts } = {},
) {
  const ports = {
    choices,
    log,
    clock: { now: () => now },
    settings: { publicUrl: 'https://shop.example' },
  };
  return composeMail(ports, booking, { id: 'Mail-1', kind, createdAt: now, ...facts });
}

const cancelled = (state, terms = {}) =>
  sampleBooking({
    status: 'CANCELLED',
    cancellation: {
      state,
      requestedAt: 0,
      terms: {
        refundTo: 'CARD',
        refund: usd(75_000),
        penalty: usd(15_000),
        feeKept: usd(4800),
        ...terms,
      },
    },
  });

test('a confirmation is fit to travel with, in both of its parts', async () => {
  const mail = await compose('confirmed');
  expect(mail.subject).toBe('Booking confirmed: BOM to LHR and back (4QBGWC)');
  for (const words of [
    'Emirates EK2105, operated by flydubai',
    'EK29, operated by Emirates',
    'Wed 10 Feb 2027, 04:30',
    'Dubai International Airport (DXB), terminal 3',
    '2 h 10 min in Dubai',
    '1762400000002',
    'Amelia Earhart',
    'with a penalty of 150.00 USD',
    'https://shop.example/trips/Bkg-ET02JMY436VE3AADSFZE0HDW',
  ]) {
    expect(mail.text).toContain(words);
    expect(mail.html).toContain(words);
  }
  expect(mail.text).toContain(
    'Fare: 779.50 USD\nTaxes and charges: 120.50 USD\nService fee: 48.00 USD\n\nTotal charged: 948.00 USD',
  );
});

test('a schedule change puts the old beside the new, and only what changed', async () => {
  const booking = sampleBooking();
  const before = structuredClone(booking.order.slices);
  Object.assign(booking.order.slices[0].segments[0], {
    departsAt: '2027-02-09T23:30:00+05:30',
    operatingAirline: { code: 'AI', name: 'Air India' },
  });
  const { text } = await compose('rescheduled', booking, { before });
  expect(text).toContain('operated by Air India\n  Was: Emirates EK2105, operated by flydubai');
  expect(text).toContain('Departs: Tue 9 Feb 2027, 23:30\n  Was: Wed 10 Feb 2027, 04:30');
  expect(text.match(/Was:/g)).toHaveLength(2);
  expect(text).toContain('full refund');
});

test('when the way out is dropped, the way back is not called a change of it', async () => {
  const booking = sampleBooking();
  booking.order.slices.shift();
  const { text } = await compose('rescheduled', booking);
  expect(text.match(/What changed.*\n.*/g)).toEqual([
    'What changed: Mumbai to London ==\nFlights: Dropped by the airline',
  ]);
});

test('a cancellation names the refund, the penalty and the fee', async () => {
  expect((await compose('cancelled', cancelled('REFUND_PENDING'))).text).toContain(
    "Airline's penalty: 150.00 USD\nService fee kept: 48.00 USD\n\nRefund: 750.00 USD",
  );
});

test.each([
  ['confirmed', cancelled('REFUNDED'), 'has since been cancelled', 'Check in'],
  ['notCancelled', cancelled('REFUNDED'), 'has since been cancelled', 'booking stands'],
  ['cancelled', cancelled('REFUNDED'), '750.00 USD was refunded', 'is being'],
  ['cancelled', cancelled('IN_REVIEW'), 'An agent will settle', 'is being'],
  [
    'cancelled',
    cancelled('SETTLED', { refundTo: 'UNDECIDED', refund: undefined }),
    'has settled',
    'will',
  ],
  ['inReview', sampleBooking(), 'Your booking is confirmed', 'is checking it'],
  ['refundFailed', sampleBooking(), 'has since been settled', 'will send'],
  [
    'refunded',
    sampleBooking({ refunds: [{ amount: usd(100), state: 'FAILED' }] }),
    'did not reach',
    'working days',
  ],
])(
  '%s, sent again a month later, tells how things are now (%#)',
  async (kind, booking, said, unsaid) => {
    const { text } = await compose(kind, booking, { now: 30 * DAY_MS, amount: usd(100) });
    expect(text).toContain(said);
    expect(text).not.toContain(unsaid);
  },
);

test.each(BOOKING_MAILS)('%s names the brand and its booking, and never Jetway', async (kind) => {
  const mail = await compose(kind, sampleBooking(), { choices: { brand: { name: 'Aurora' } } });
  expect(JSON.stringify(mail)).not.toMatch(/[Jj]etway|undefined|NaN/);
  expect(mail.text).toMatch(/Booking Bkg-ET02[^]*Aurora/);
});

test('no name or brand adds markup, or a line to a header', async () => {
  const pieces = fc.constantFrom('<b>', '"', "'", '</td>', '&', '<!--', ' onload=', '\u202E', 'é');
  const tagsWith = async (text) => {
    const url = `https://example.com/${text}`;
    const booking = sampleBooking({
      passengers: [{ givenName: text, familyName: text, type: 'ADULT' }],
    });
    booking.order.reference = `${text}\r\nBcc: a@example.com`;
    booking.order.slices[0].segments[0].origin.name = text;
    const brand = {
      name: `${text}\n`,
      legalName: text,
      address: text,
      supportEmail: text,
      supportPhone: text,
      colour: text,
      logo: url,
      termsUrl: url,
    };
    const mail = await compose('confirmed', booking, { choices: { brand } });
    expect(mail.subject + mail.senderName).not.toMatch(/[\r\n\u202E]/);
    return mail.html.replace(/"[^"<>]*"/g, '').match(/<[^>]*>/g);
  };
  const expected = await tagsWith('x');
  const property = fc.asyncProperty(fc.array(pieces), async (parts) => {
    expect(await tagsWith(`x${parts.join('')}`)).toEqual(expected);
  });
  await fc.assert(property, { seed: 14 });
});

test.each([
  ['#ffd400', '#000000'],
  ['#036', '#ffffff'],
])('a button of %s has %s text', async (colour, ink) => {
  const mail = await compose('failed', sampleBooking(), {
    choices: { brand: { name: 'A', colour } },
  });
  expect(mail.html).toMatch(new RegExp(`color:${ink}[^>]*>View your trip`));
});

test.each([
  ['./logo.svg', 'https://shop.example/brand/logo'],
  ['https://cdn.example/a.png', 'https://cdn.example/a.png'],
])('the logo %s is shown from %s', async (logo, url) => {
  const brand = { name: 'A', logo, termsUrl: '/terms' };
  const mail = await compose('failed', sampleBooking(), { choices: { brand } });
  expect(mail.html).toContain(`src="${url}"`);
  expect(mail.html).toContain('href="https://shop.example/terms"');
});

const withTemplate = (confirmed, log = silentLog) =>
  compose('confirmed', sampleBooking(), { choices: { mails: { confirmed } }, log });

test('a template replaces the parts that it returns', async () => {
  const mail = await withTemplate(async ({ booking }, standard) => ({
    subject: `${standard.subject}\r\nBcc: a@example.com`,
    html: html`<p>${booking.travellers.map((one) => html`<b>${one.familyName}</b>`)}</p>`,
  }));
  expect(mail).toMatchObject({
    subject: expect.stringMatching(/\(4QBGWC\) Bcc: a@example.com$/),
    html: '<p><b>Earhart</b><b>O&#39;Brien</b></p>',
    text: (await compose('confirmed')).text,
  });
});

test('a template can add to the default mail', async () => {
  const mail = await withTemplate(({ brand }, _standard, description) =>
    renderMail({ ...description, closing: ['Bon voyage'] }, brand),
  );
  for (const part of [mail.html, mail.text]) expect(part).toMatch(/Total charged[^]*Bon voyage/);
});

test.each([
  ({ booking }, standard) => {
    standard.text = booking.itinerary.length = 0;
    throw new Error('For amelia@example.com');
  },
  () => Promise.reject(new Error('down')),
  () => new Promise(() => {}),
  () => undefined,
  () => 'amelia@example.com',
  () => ({ body: 'Hello' }),
  () => ({ subject: ' \n' }),
  () => ({ subject: 'Hello', text: 5 }),
  () => ({ html: 'x'.repeat(1_000_001) }),
])('a template that fails is logged, and the default is sent (%#)', async (template) => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const { log, lines } = capturingLog();
  const mail = withTemplate(template, log);
  await vi.advanceTimersByTimeAsync(TEMPLATE_BUDGET_MS);
  expect(await mail).toEqual(await compose('confirmed'));
  expect(lines).toMatchObject([{ mail: 'confirmed' }]);
  expect(JSON.stringify(lines)).not.toContain('amelia');
});

test('a wrong key of `mails` is named by its path', () => {
  expect(() => checkConfig({ mails: { 'verify-email': () => ({}), failed: 'Sorry' } })).toThrow(
    /mails.verify-email is not a known key.*verifyEmail.*mails.failed must be a function/,
  );
});
