import { moneyText } from '../../runtime/kernel/money.js';
import type { Ledger, LedgerOrder, LedgerPayment } from '../controls/ledger.js';
import { type Content, html, type Html } from '../html.js';
import type { Email } from '../mailbox.js';
import { displayAmount } from '../stripe/amounts.js';

const SHOWN = 15;

const newest = <Item>(items: Item[]): Item[] => items.slice(-SHOWN).reverse();
const id = (text: string | null): Html => html`<code title="${text}">${text}</code>`;
const badge = (status: string): Html =>
  html`<span class="badge ${status}">${status.replaceAll('_', ' ')}</span>`;
const action = (path: string, label: string, body?: object): Html =>
  html`<button
    id="${path}${body && JSON.stringify(body)}"
    data-action="${path}"
    data-body="${JSON.stringify(body ?? {})}"
  >
    ${label}
  </button>`;

function panel(title: string, count: number, content: Html): Html {
  return html`<section>
    <h2>${title} <small>${count > SHOWN ? `newest ${SHOWN} of ${count}` : count}</small></h2>
    ${count === 0 ? html`<p class="empty">Nothing yet.</p>` : content}
  </section>`;
}

function table<Item>(
  title: string,
  items: Item[],
  columns: Record<string, (item: Item) => Content>,
): Html {
  const heads = Object.keys(columns).map((name) => html`<th scope="col">${name}</th>`);
  const cells = (item: Item): Html[] =>
    Object.values(columns).map((cell) => html`<td>${cell(item)}</td>`);
  return panel(
    title,
    items.length,
    html`<div class="scroll" tabindex="0" role="group" aria-label="${title}">
      <table>
        <tr>
          ${heads}
        </tr>
        ${newest(items).map(
          (item) =>
            html`<tr>
              ${cells(item)}
            </tr>`,
        )}
      </table>
    </div>`,
  );
}

/** The seats and bags that an order still has, and its changes, each on a line. */
function additionsView({ extras, changes, currency }: LedgerOrder): Html[] {
  const kept = extras.filter(({ slices }) => slices.length > 0);
  return [
    ...kept.map(({ seat, quantity }) => (seat ? `Seat ${seat}` : `${quantity} × bag`)),
    ...changes.map(({ amount }) => `Change ${moneyText({ minorUnits: amount, currency })}`),
  ].map((line) => html`<br /><small>${line}</small>`);
}

function ordersView(orders: LedgerOrder[]): Html {
  const money = (minorUnits: number | null, currency: string | null): Content =>
    minorUnits !== null && currency && moneyText({ minorUnits, currency });
  return table('Orders', orders, {
    Booking: ({ bookingId }) => id(bookingId),
    Reference: ({ reference }) => reference,
    Status: ({ status }) => badge(status),
    Total: (order) => [money(order.total, order.currency), additionsView(order)],
    Refund: ({ refund, refundCurrency }) => money(refund, refundCurrency),
    Actions: (order) =>
      order.status !== 'cancelled' && [
        action(`orders/${order.id}/change-schedule`, 'Delay by 90 min'),
        action(`orders/${order.id}/change-schedule`, 'Delay by 7 h', { minutes: 420 }),
        action(`orders/${order.id}/move-change-price`, 'Raise change price'),
      ],
  });
}

function paymentActions(payment: LedgerPayment): Content {
  const standing = payment.refunds.filter(({ status }) => status !== 'failed');
  return [
    payment.status === 'requires_capture' && action(`payments/${payment.id}/lapse`, 'Lapse hold'),
    payment.captured > 0 &&
      !payment.disputed &&
      action(`payments/${payment.id}/dispute`, 'Dispute'),
    standing.map((refund) => action(`refunds/${refund.id}/fail`, 'Fail refund')),
  ];
}

function paymentsView(payments: LedgerPayment[]): Html {
  const money = (field: 'authorized' | 'captured' | 'refunded') => (payment: LedgerPayment) =>
    displayAmount(payment[field], payment.currency.toLowerCase());
  return table('Payments', payments, {
    Booking: ({ bookingId }) => id(bookingId),
    Status: ({ status, disputed }) => badge(disputed ? 'disputed' : status),
    Authorised: money('authorized'),
    Captured: money('captured'),
    Refunded: money('refunded'),
    Actions: paymentActions,
  });
}

function emailView(email: Email): Html {
  return html`<details id="${email.id}">
    <summary>${email.subject} <small>to ${email.to}</small></summary>
    <p><a href="_sandbox/emails/${email.id}" target="_blank">View as in a mail program</a></p>
    <pre>${email.text}</pre>
    ${email.attachments.map(({ filename }) => html`<p><small>Attached: ${filename}</small></p>`)}
  </details>`;
}

export function ledgerView(ledger: Ledger): Html[] {
  return [
    ordersView(ledger.orders),
    paymentsView(ledger.payments),
    table('Checkouts', ledger.checkouts, {
      Booking: ({ bookingId }) => id(bookingId),
      Status: ({ status }) => badge(status),
      Amount: ({ amount, currency }) => displayAmount(amount, currency.toLowerCase()),
      Page: ({ url }) => url && html`<a href="${url}">Open the card page</a>`,
    }),
    panel('Mailbox', ledger.emails.length, html`${newest(ledger.emails).map(emailView)}`),
    table('Webhooks', ledger.events, {
      Booking: ({ bookingId }) => id(bookingId),
      Event: ({ type }) => type,
      Status: ({ status }) => badge(status),
      Attempts: ({ attempts }) => attempts,
      Actions: (event) => action(`events/${event.id}/redeliver`, 'Send again'),
    }),
  ];
}
