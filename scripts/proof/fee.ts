const PERCENT = 4.75;
const FIXED_CENTS = 300;

/** The config's `fees` in every run of the proof. The sandbox sells in dollars. */
export const FEES = [{ percent: PERCENT, fixed: { USD: (FIXED_CENTS / 100).toFixed(2) } }];

/** The checker's own arithmetic, in cents. It shares none with the product. */
export const changePriceFor = (cost: number): number =>
  cost + Math.floor((cost * PERCENT * 100 + 5000) / 10_000);

/** The fixed part is paid once, with the booking. */
export const priceFor = (cost: number): number => changePriceFor(cost) + FIXED_CENTS;
