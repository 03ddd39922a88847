import type { FastifyReply } from 'fastify';

/** A reply as data, so that it can be stored, held back or lost. A string body is HTML. */
export interface Answer {
  status: number;
  body: object | string;
  headers?: Record<string, string>;
}

/** Ends a call with an error, and undoes whatever the call had stored. */
export class Refusal extends Error {
  constructor(readonly answer: Answer) {
    super(`Refused with status ${answer.status}.`);
  }
}

export function send(reply: FastifyReply, { status, body, headers = {} }: Answer): FastifyReply {
  if (typeof body === 'string') reply.type('text/html; charset=utf-8');
  return reply.code(status).headers(headers).send(body);
}
