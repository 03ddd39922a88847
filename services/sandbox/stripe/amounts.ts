import { InvalidParameter } from './stripe-error.js';

const NO_DECIMALS = 'bif clp djf gnf jpy kmf krw mga pyg rwf vnd vuv xaf xof xpf'.split(' ');
const THREE_DECIMALS = 'bhd jod kwd omr tnd'.split(' ');
const WHOLE_UNITS_ONLY = ['isk', 'ugx'];
const LONG_AMOUNTS: Record<string, number> = { idr: 12, cop: 10, huf: 10, jpy: 10, inr: 9 };

const USUAL_MINIMUM = 50;
const MINIMUMS: Record<string, number> = {
  gbp: 30,
  aed: 200,
  myr: 200,
  pln: 200,
  ron: 200,
  dkk: 250,
  nok: 300,
  sek: 300,
  hkd: 400,
  mxn: 1000,
  thb: 1000,
  czk: 1500,
  huf: 17_500,
};

function decimalsOf(currency: string): number {
  if (NO_DECIMALS.includes(currency)) return 0;
  return THREE_DECIMALS.includes(currency) ? 3 : 2;
}

export function checkPrecision(amount: number, currency: string, param: string): void {
  const step = WHOLE_UNITS_ONLY.includes(currency) ? 100 : decimalsOf(currency) === 3 ? 10 : 1;
  if (amount < 1 || amount % step !== 0) {
    const message = `An amount in ${currency} must be a positive multiple of ${step}.`;
    throw new InvalidParameter(param, message, 'parameter_invalid_integer');
  }
}

export function checkChargeable(amount: number, currency: string, param: string): void {
  if (!Intl.supportedValuesOf('currency').includes(currency.toUpperCase())) {
    throw new InvalidParameter('currency', `Invalid currency: ${currency}.`);
  }
  const minimum = MINIMUMS[currency] ?? USUAL_MINIMUM;
  const maximum = 10 ** (LONG_AMOUNTS[currency] ?? 8) - 1;
  if (amount < minimum) {
    const message = `The amount must be at least ${displayAmount(minimum, currency)}.`;
    throw new InvalidParameter(param, message, 'amount_too_small');
  }
  if (amount > maximum) {
    const message = `The amount must be at most ${displayAmount(maximum, currency)}.`;
    throw new InvalidParameter(param, message, 'amount_too_large');
  }
  checkPrecision(amount, currency, param);
}

export function displayAmount(amount: number, currency: string): string {
  const decimals = decimalsOf(currency);
  const format = { style: 'currency', currency, minimumFractionDigits: decimals } as const;
  return (amount / 10 ** decimals).toLocaleString('en-US', format);
}
