import { crc32 } from 'node:zlib';
import type { FastifyReply } from 'fastify';
import type { GetSearchResponse } from '../../../../proto/gen/jetway/flight/v1/flight.js';
import { SECOND_MS } from '../../../../services/runtime/kernel/clock.js';
import type { Edge } from '../../../edge/edge.js';
import { sendNetwork } from '../../../edge/overload/network.js';
import type { DetailsQuery } from '../schemas.js';
import { buildPage } from './build-page.js';
import { joinFor } from './page-buffers.js';
import type { PageQuery } from './read-filter.js';
import { type OpenSearch, SearchResults } from './search-results.js';

/** Search results, kept as JSON bytes so that a page of them costs a few copies and no RPC. */
export interface ResultCache {
  /** Answers with the first page of a search that the flight service has just joined. */
  sendFirstPage(reply: FastifyReply, started: GetSearchResponse): Promise<FastifyReply>;
  /** Answers with a page of the caller's search, or with why it cannot be read. */
  sendPage(reply: FastifyReply, query: DetailsQuery): void;
}

export function createResultCache({ runtime, services }: Edge): ResultCache {
  const results = new SearchResults(runtime, services.flights);

  function send(reply: FastifyReply, search: OpenSearch, query: PageQuery): FastifyReply {
    const page = joinFor(reply.raw, buildPage(search, query));
    const { key, result } = search;
    const leftSeconds = Math.max(0, Math.floor((key.expiresAt - runtime.clock.now()) / SECOND_MS));
    if (reply.request.method !== 'POST') {
      const version = `${result.searchId}.${result.revision}.${key.expiresAt}`;
      reply.header('etag', `W/"${version}.${crc32(reply.request.url)}"`);
    }
    return reply
      .header(
        'cache-control',
        `private, ${result.isComplete ? `max-age=${leftSeconds}` : 'no-cache'}`,
      )
      .header('content-type', 'application/json; charset=utf-8')
      .send(page);
  }

  return {
    sendFirstPage: async (reply, started) =>
      send(reply, await results.open(reply.request.user, started), {}),
    sendPage(reply, query) {
      const { user } = reply.request;
      const known = results.known(user, query.key);
      // Not async, so that a known search costs no promise.
      if (known) send(reply, known, query);
      else {
        // Reading an abandoned search starts it again.
        sendNetwork(reply.request);
        results
          .ask(user, query.key)
          .then((search) => send(reply, search, query))
          .catch((error: unknown) => reply.send(error));
      }
    },
  };
}
