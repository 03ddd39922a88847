import type { Schemas } from '../../../client/index.js';

type Element = Schemas['SeatElement'];
type Cabin = Schemas['SeatMap']['cabins'][number];

export interface Cell {
  element: Element;
  /** Its row's place and its own, which no other cell has. */
  key: string;
  isSeat: boolean;
  /** Its middle, from 0 at the left wall to 1 at the right. */
  across: number;
  position?: 'window' | 'aisle' | 'middle';
}

export interface Row {
  /** From its seats' designators. */
  number?: string;
  overWing: boolean;
  isByExit: boolean;
  /** `width` is in seats, and the same all along the cabin, so that the aisles are straight. */
  sections: { width: number; cells: Cell[] }[];
}

const isSeat = (element: Element | undefined): boolean => !!element?.type.includes('seat');

const elementsOf = (row: Schemas['SeatRow'] | undefined): Element[] =>
  row?.sections.flatMap(({ elements }) => elements) ?? [];

function positionOf(
  { sections }: Schemas['SeatRow'],
  section: number,
  at: number,
): Cell['position'] {
  const elements = sections[section]?.elements ?? [];
  const [isFirst, isLast] = [at === 0, at === elements.length - 1];
  if ((isFirst && section === 0) || (isLast && section === sections.length - 1)) return 'window';
  if (isFirst || isLast) return 'aisle';
  return isSeat(elements[at - 1]) && isSeat(elements[at + 1]) ? 'middle' : undefined;
}

export function layOut({ rows }: Cabin, cabinIndex: number): Row[] {
  return rows.map((row, index) => {
    const alike = rows.filter(({ sections }) => sections.length === row.sections.length);
    const widths = row.sections.map((_, at) =>
      Math.max(1, ...alike.map(({ sections }) => sections[at]?.elements.length ?? 0)),
    );
    const sumOf = (some: number[]): number => some.reduce((sum, width) => sum + width, 0);
    const sections = row.sections.map(({ elements }, section) => {
      const width = widths[section] ?? 1;
      const left = sumOf(widths.slice(0, section));
      const cells = elements.map((element, at) => ({
        element,
        key: `${cabinIndex}.${index}.${section}.${at}`,
        isSeat: isSeat(element),
        across: (left + ((at + 0.5) * width) / elements.length) / sumOf(widths),
        position: positionOf(row, section, at),
      }));
      return { width, cells };
    });
    const designator = elementsOf(row).find((element) => element.designator)?.designator;
    return {
      number: designator?.match(/\d+/)?.[0],
      overWing: row.overWing,
      isByExit: elementsOf(rows[index - 1]).some(({ type }) => type === 'exit_row'),
      sections,
    };
  });
}

/** The seats that the keyboard visits, row by row. */
export function seatsByRow(rows: Row[]): Cell[][] {
  return rows
    .map(({ sections }) => sections.flatMap(({ cells }) => cells.filter((cell) => cell.isSeat)))
    .filter((seats) => seats.length > 0);
}

const ROWS_MOVED: Partial<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -5,
  PageDown: 5,
};

/** Where a key leads from a seat, as in any ARIA grid. Undefined for a key that does not move. */
export function seatAfter(
  grid: Cell[][],
  from: Cell,
  { key, ctrlKey }: { key: string; ctrlKey: boolean },
): Cell | undefined {
  const index = grid.findIndex((seats) => seats.includes(from));
  const row = grid[index] ?? [];
  if (key === 'ArrowLeft') return row[row.indexOf(from) - 1] ?? from;
  if (key === 'ArrowRight') return row[row.indexOf(from) + 1] ?? from;
  if (key === 'Home') return (ctrlKey ? grid[0] : row)?.[0];
  if (key === 'End') return (ctrlKey ? grid.at(-1) : row)?.at(-1);
  const moved = ROWS_MOVED[key];
  if (!moved) return undefined;
  const distance = ({ across }: Cell): number => Math.abs(across - from.across);
  const reached = grid[Math.max(0, Math.min(grid.length - 1, index + moved))];
  return reached?.toSorted((a, b) => distance(a) - distance(b))[0];
}
