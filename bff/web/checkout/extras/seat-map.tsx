import { Fragment, type KeyboardEvent, type ReactNode, useMemo, useState } from 'react';
import type { Schemas } from '../../../client/index.js';
import { inWords } from '../../format.js';
import { Icon } from '../../ui/icon.js';
import { type Cell, layOut, type Row, seatAfter, seatsByRow } from './cabin-layout.js';
import { SeatMark } from './seat-legend.js';
import { describeSeat, type SeatState } from './seat-states.js';

const AREAS: Partial<Record<string, string>> = {
  exit_row: 'Exit',
  lavatory: 'Toilet',
  bassinet: 'Cot',
  empty: '',
};

function Area({ cell: { element } }: { cell: Cell }): ReactNode {
  const words = AREAS[element.type] ?? inWords(element.type);
  return (
    <div role="gridcell" className="cabin-area" data-type={element.type}>
      {element.type === 'exit_row' && <Icon name="chevron" />}
      {words}
    </div>
  );
}

interface Props {
  label: string;
  /** The id of the text that says how to use it. */
  helpId: string;
  map: Schemas['SeatMap'];
  stateOf: (element: Schemas['SeatElement']) => SeatState;
  onPress: (state: SeatState) => void;
  /** A seat has the focus or the pointer. */
  onLook: (seat: { cell: Cell; row: Row }) => void;
}

/** An ARIA grid: one tab stop, and the arrow keys within it. */
export function SeatMap({ label, helpId, map, stateOf, onPress, onLook }: Props): ReactNode {
  const cabins = useMemo(() => map.cabins.map(layOut), [map]);
  const grid = useMemo(() => seatsByRow(cabins.flat()), [cabins]);
  const [visited, setVisited] = useState<Cell>();
  const seats = grid.flat();
  const tabStop =
    seats.find(({ key }) => key === visited?.key) ??
    seats.find(({ element }) => stateOf(element).look === 'chosen') ??
    seats.find(({ element }) => stateOf(element).look === 'companion') ??
    seats.find(({ element }) => stateOf(element).offer) ??
    seats[0];

  function move(event: KeyboardEvent<HTMLElement>): void {
    const next = tabStop && !event.altKey && seatAfter(grid, tabStop, event);
    if (!next) return;
    event.preventDefault();
    event.currentTarget.querySelector<HTMLElement>(`[data-key="${next.key}"]`)?.focus();
  }

  function drawSeat(cell: Cell, row: Row, width: number): ReactNode {
    const state = stateOf(cell.element);
    const look = (): void => onLook({ cell, row });
    return (
      <div role="gridcell" key={cell.key} style={{ width: `${100 / width}%` }}>
        <button
          type="button"
          className="seat-button"
          data-key={cell.key}
          tabIndex={cell === tabStop ? 0 : -1}
          aria-label={describeSeat(cell, row, state).join(', ')}
          aria-pressed={state.offer && state.look === 'chosen'}
          aria-disabled={!state.offer}
          onFocus={() => {
            setVisited(cell);
            look();
          }}
          onMouseEnter={look}
          onClick={() => {
            look();
            onPress(state);
          }}
        >
          <SeatMark look={state.look} hasConditions={!!state.offer?.disclosures.length}>
            {state.holder?.number ?? cell.element.designator?.replace(/^\d+/, '')}
          </SeatMark>
        </button>
      </div>
    );
  }

  const drawRow = (row: Row, index: number): ReactNode =>
    row.sections.some(({ cells }) => cells.length > 0) && (
      <div role="row" key={index} className="cabin-row" data-wing={row.overWing}>
        {row.sections.map(({ width, cells }, at) => (
          <Fragment key={at}>
            {(at > 0 || row.sections.length === 1) && (
              <span className="aisle" aria-hidden="true">
                {row.number}
              </span>
            )}
            <div className="cabin-section" style={{ flexGrow: width }}>
              {cells.map((cell) =>
                cell.isSeat ? drawSeat(cell, row, width) : <Area key={cell.key} cell={cell} />,
              )}
            </div>
          </Fragment>
        ))}
      </div>
    );

  const abreast = Math.max(4, ...grid.map((row) => row.length));
  return (
    <div
      role="grid"
      className="fuselage"
      aria-label={label}
      aria-describedby={helpId}
      style={{ maxWidth: `${abreast * 2.75 + 4.5}rem` }}
      onKeyDown={move}
    >
      {map.cabins.map(({ cabinClass, deck }, index) => (
        <div role="rowgroup" key={index}>
          <div role="row">
            <div role="gridcell" className="cabin-name">
              {inWords(cabinClass ?? 'cabin')}
              {deck > 0 && ', upper deck'}
            </div>
          </div>
          {cabins[index]?.map(drawRow)}
        </div>
      ))}
    </div>
  );
}
