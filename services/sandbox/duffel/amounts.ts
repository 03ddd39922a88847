import { decimalsOf, formatAmount } from '../../runtime/kernel/money.js';
import type { Currency } from '../faults.js';

const PER_USD: Record<Currency, number> = {
  USD: 1,
  GBP: 0.8,
  EUR: 0.9,
  INR: 85,
  AED: 3.67,
  JPY: 150,
  ISK: 135,
  HUF: 360,
  KWD: 0.31,
  UGX: 3700,
};

/** Dollars as minor units of a currency, rounded to what a card can be charged. */
export function fromUsd(usd: number, currency: Currency): number {
  const decimals = decimalsOf(currency);
  const step = decimals === 3 ? 10 : 1;
  return Math.round((usd * PER_USD[currency] * 10 ** decimals) / step) * step;
}

export function converted(minorUnits: number, from: Currency, to: Currency): number {
  return fromUsd(minorUnits / 10 ** decimalsOf(from) / PER_USD[from], to);
}

/** Duffel writes at least two decimals, also for yen. */
export function amountText(minorUnits: number, currency: Currency): string {
  const text = formatAmount({ minorUnits, currency });
  return text.includes('.') ? text : `${text}.00`;
}
