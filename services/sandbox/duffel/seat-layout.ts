import type { Cabin } from '../schedule/brands.js';

export interface LayoutSeat {
  type: 'seat';
  designator: string;
  name: string | null;
  disclosures: string[];
  usd: number;
}

interface Fitting {
  type: 'restricted_seat_general' | 'empty' | 'bassinet' | 'exit_row' | 'lavatory' | 'galley';
}

/** Its sections, with an aisle between each two. */
export type LayoutRow = (LayoutSeat | Fitting)[][];

/** The first row's number, and how many there are. No two cabins share a row. */
const ROWS: Record<Cabin, [first: number, count: number]> = {
  first: [1, 2],
  business: [3, 4],
  premium_economy: [7, 3],
  economy: [10, 20],
};
const EXIT_ROW = 14;
const EXIT_RULES = ['Passenger must be an adult', 'Passenger must be able to help in an emergency'];

function lettersOf(cabin: Cabin, isWide: boolean): string[] {
  if (cabin === 'first' || cabin === 'business') return isWide ? ['A', 'DG', 'K'] : ['AC', 'DF'];
  return isWide ? ['ABC', 'DEF', 'HJK'] : ['ABC', 'DEF'];
}

/** A cabin from front to back. The last quarter of its rows is free. */
export function seatLayout(cabin: Cabin, isWide: boolean, economyRows?: number): LayoutRow[] {
  const [first, usualCount] = ROWS[cabin];
  const count = (cabin === 'economy' ? economyRows : undefined) ?? usualCount;
  const letters = lettersOf(cabin, isWide);

  function seat(row: number, letter: string): LayoutSeat | Fitting {
    if (row === first + 1 && letter === 'D') return { type: 'restricted_seat_general' };
    const plain = { type: 'seat' as const, designator: `${row}${letter}`, disclosures: [] };
    if (row === first) return { ...plain, name: 'Extra legroom', usd: 30 };
    if (row === EXIT_ROW) return { ...plain, name: 'Exit row', disclosures: EXIT_RULES, usd: 22 };
    if (row - first >= Math.floor(count * 0.75)) return { ...plain, name: null, usd: 0 };
    return { ...plain, name: null, usd: 'BEJ'.includes(letter) ? 9 : 12 };
  }
  const fittings = (atSides: Fitting['type'], between: Fitting['type']): LayoutRow =>
    letters.map((_, section) => [{ type: section % (letters.length - 1) ? between : atSides }]);

  const rows = Array.from({ length: count }, (_, index) => first + index).flatMap((row) => {
    const seats = letters.map((section) => Array.from(section, (letter) => seat(row, letter)));
    return row === EXIT_ROW ? [fittings('exit_row', 'empty'), seats] : [seats];
  });
  const front = isWide ? [fittings('empty', 'bassinet')] : [];
  return [...front, ...rows, fittings('lavatory', 'galley')];
}
