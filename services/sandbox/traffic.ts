import { setTimeout as sleep } from 'node:timers/promises';
import type { FastifyReply } from 'fastify';
import { type Answer, Refusal, send } from './answer.js';
import { type FaultBoard, type Operation, type OperationFault, OPERATIONS } from './faults.js';
import type { Webhooks } from './webhooks.js';

export type Calls = Record<Operation, { calls: number; aborted: number }>;

/** Counts the vendors' calls, and slows or loses their replies as the faults say. */
export class Traffic {
  readonly calls = Object.fromEntries(
    OPERATIONS.map((name) => [name, { calls: 0, aborted: 0 }]),
  ) as Calls;

  constructor(
    private readonly faults: FaultBoard,
    private readonly webhooks: Webhooks,
    private readonly closing: AbortSignal,
  ) {}

  /** Waits in real time. Rejects when the sandbox closes, so that nothing acts afterwards. */
  async wait(delayMs = 0): Promise<void> {
    this.closing.throwIfAborted();
    if (delayMs > 0) await sleep(delayMs, undefined, { signal: this.closing });
  }

  async serve(
    operation: Operation,
    reply: FastifyReply,
    act: (fault: OperationFault) => Promise<Answer>,
  ): Promise<FastifyReply> {
    const count = this.calls[operation];
    const countAbort = (): void => {
      count.aborted++;
    };
    count.calls++;
    reply.raw.once('close', countAbort);

    const fault = this.faults.take(operation) ?? {};
    let answer: Answer;
    try {
      answer = await act(fault).catch((error: unknown) => {
        if (error instanceof Refusal) return error.answer;
        throw error;
      });
      if (reply.request.method === 'POST') await this.webhooks.beforeReply();
      await this.wait(fault.replyDelayMs);
    } finally {
      reply.raw.off('close', countAbort);
    }

    if (!fault.lostReply) return send(reply, answer);
    reply.hijack();
    const { socket } = reply.request;
    if (!socket.destroyed) socket.resetAndDestroy();
    return reply;
  }
}
