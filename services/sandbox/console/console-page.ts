import { createHash } from 'node:crypto';
import type { Answer } from '../answer.js';
import type { Ledger } from '../controls/ledger.js';
import type { Faults } from '../faults.js';
import { html, Html, htmlPage } from '../html.js';
import { ledgerView } from './ledger-view.js';
import { switchesView } from './switches.js';

const STYLE = `
  header, main { max-width: 84rem; margin: 0 auto; padding: 1rem; }
  header { padding-bottom: 0; }
  h1 { margin: 0.5rem 0 0; font-size: 1.6rem; letter-spacing: -0.02em; }
  h2 { margin: 0 0 0.5rem; font-size: 1.05rem; }
  header p, small, th, .empty { color: var(--soft); font-weight: 400; margin: 0; }
  main { display: grid; grid-template-columns: 21rem minmax(0, 1fr); gap: 1rem; align-items: start;
    font-size: 0.875rem; }
  @media (max-width: 56rem) { main { grid-template-columns: minmax(0, 1fr); } }
  section { padding: 1rem; margin-bottom: 1rem; }
  fieldset { display: grid; grid-template-columns: 1fr 9.5rem; gap: 0.3rem 0.5rem; min-width: 0;
    align-items: center; border: 0; margin: 1rem 0 0; padding: 0; }
  legend { padding: 0 0 0.3rem; font-weight: 600; }
  select, button { padding: 0.2rem 0.5rem; }
  select.on { background: var(--note); font-weight: 600; }
  td button { margin: 0.1rem 0.35rem 0.1rem 0; white-space: nowrap; }
  td:has(button) { white-space: normal; }
  .scroll { overflow-x: auto; }
  table { width: 100%; border-collapse: collapse; white-space: nowrap; }
  th, td { padding: 0.35rem 1rem 0.35rem 0; text-align: left; font-variant-numeric: tabular-nums; }
  td, details { border-top: 1px solid var(--line); }
  code { display: block; max-width: 15rem; overflow: hidden; text-overflow: ellipsis; }
  summary { padding: 0.45rem 0; cursor: pointer; }
  pre { white-space: pre-wrap; overflow-wrap: anywhere; }
  .badge { padding: 0.1rem 0.55rem; border-radius: 1rem; background: var(--line); }
  .confirmed, .succeeded, .complete, .delivered { background: #2fa86b33; }
  .pending, .open, .held, .requires_capture { background: var(--note); }
  .dropped, .disputed, .requires_payment_method { background: #e5484d33; }`;

// The server draws everything. This posts what was asked for, and swaps in the parts that changed.
const SCRIPT = `
  const problem = document.getElementById('problem');
  const parts = (page) => [...page.querySelectorAll('[data-live]')];
  const drawn = new Map(parts(document).map((part) => [part.id, part.innerHTML]));

  async function refresh() {
    const page = new DOMParser().parseFromString(await (await fetch('.')).text(), 'text/html');
    const focused = document.activeElement.id;
    const opened = [...document.querySelectorAll('details[open]')].map(({ id }) => id);
    for (const part of parts(page).filter(({ id, innerHTML }) => drawn.get(id) !== innerHTML)) {
      drawn.set(part.id, part.innerHTML);
      document.getElementById(part.id).replaceWith(part);
    }
    for (const id of opened) document.getElementById(id)?.setAttribute('open', '');
    if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
  }

  async function send(method, path, body) {
    const headers = { 'content-type': 'application/json' };
    const response = await fetch('_sandbox/' + path, { method, headers, body: JSON.stringify(body) });
    problem.textContent = response.ok ? '' : (await response.json()).message;
    await refresh();
  }

  const OFFLINE = 'The sandbox is not answering.';
  const offline = () => (problem.textContent = OFFLINE);
  const online = () => problem.textContent === OFFLINE && (problem.textContent = '');
  addEventListener('change', ({ target }) => {
    send('POST', 'faults', { [target.id]: JSON.parse(target.value) }).catch(offline);
  });
  addEventListener('click', ({ target }) => {
    const { action, method = 'POST', body = '{}' } = target.dataset;
    if (action) send(method, action, JSON.parse(body)).catch(offline);
  });
  setInterval(() => document.hidden || refresh().then(online, offline), 1500);`;

const POLICY = [
  "default-src 'none'",
  "style-src 'unsafe-inline'",
  `script-src 'sha256-${createHash('sha256').update(SCRIPT).digest('base64')}'`,
  "connect-src 'self'",
  "frame-ancestors 'none'",
].join('; ');

export function consolePage(ledger: Ledger, faults: Faults): Answer {
  const body = html`<header>
      <h1>Jetway sandbox</h1>
      <p id="totals" data-live>
        Simulated flights, payments and mail. Searches: ${ledger.searches}. Orders awaiting a
        decision: ${ledger.pendingOrders.length}.
      </p>
      <div id="problem" class="problem" role="alert"></div>
    </header>
    <main>
      <section>
        <h2>Faults</h2>
        <button data-action="faults" data-method="PUT">Clear all</button>
        <button data-action="settle">Settle what is pending</button>
        <div id="switches" data-live>${switchesView(faults)}</div>
      </section>
      <div id="ledger" data-live>${ledgerView(ledger)}</div>
    </main>
    ${new Html(`<script>${SCRIPT}</script>`)}`;
  const headers = { 'content-security-policy': POLICY, 'cache-control': 'no-store' };
  return { status: 200, body: htmlPage('Jetway sandbox', STYLE, body), headers };
}
