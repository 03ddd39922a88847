import { tidyCode } from '../../runtime/kernel/tidy.js';
import type { FieldChecks } from './field-checks.js';

/** A frequent-flyer number. */
export interface LoyaltyAccount {
  airline: string;
  number: string;
}

const MAX_ACCOUNTS = 10;

const plain = (typed: string): string => tidyCode(typed).replace(/[ .-]/g, '').toUpperCase();

/** A number that was left empty is no account. Undefined if there is none. */
export function cleanLoyaltyAccounts(
  typed: LoyaltyAccount[] = [],
  path: string,
  checks: FieldChecks,
): LoyaltyAccount[] | undefined {
  if (typed.length > MAX_ACCOUNTS) {
    checks.refuse(path, `Must have at most ${MAX_ACCOUNTS} entries.`);
    return undefined;
  }
  const accounts: LoyaltyAccount[] = [];
  typed.forEach((account, index) => {
    const [airline, number] = [plain(account.airline), plain(account.number)];
    if (number === '') return;
    if (!/^[A-Z0-9]{2}$/.test(airline)) {
      checks.refuse(`${path}[${index}].airline`, 'Must be an airline’s code, such as BA.');
    } else if (accounts.some((known) => known.airline === airline)) {
      checks.refuse(
        `${path}[${index}].airline`,
        'A traveller can give one number for each airline.',
      );
    }
    if (!/^[A-Z0-9]{4,25}$/.test(number)) {
      checks.refuse(`${path}[${index}].number`, 'Must be 4 to 25 letters and digits.');
    }
    accounts.push({ airline, number });
  });
  return accounts.length > 0 ? accounts : undefined;
}
