import { invalidField } from '../../runtime/kernel/errors.js';
import type { Position } from './ports.js';

export interface PageRequest {
  cursor?: string;
  /** 0 for the default. */
  limit: number;
}

export interface Page<Item> {
  items: Item[];
  nextCursor: string | undefined;
}

const DEFAULT_LIMIT = 20;
const MAX_LIMIT = 100;

function positionOf(cursor: string): Position {
  const [, at, id] =
    /^(\d{1,15}):([\w-]{1,64})$/.exec(Buffer.from(cursor, 'base64url').toString()) ?? [];
  if (!at || !id) throw invalidField('cursor', 'Must be the nextCursor of an earlier page.');
  return { at: Number(at), id };
}

/** Pages by position, never by offset, so that a deep page costs what the first one does. */
export async function readPage<Item extends Position>(
  request: PageRequest,
  read: (after: Position | undefined, limit: number) => Promise<Item[]>,
): Promise<Page<Item>> {
  const limit = request.limit || DEFAULT_LIMIT;
  if (limit > MAX_LIMIT) throw invalidField('limit', `Must be at most ${MAX_LIMIT}.`);
  const found = await read(request.cursor ? positionOf(request.cursor) : undefined, limit + 1);
  const last = found.length > limit ? found[limit - 1] : undefined;
  return {
    items: found.slice(0, limit),
    nextCursor: last && Buffer.from(`${last.at}:${last.id}`).toString('base64url'),
  };
}
