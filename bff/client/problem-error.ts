import type { Schemas } from './operations.js';

type Problem = Schemas['Problem'];

export type ProblemCode = Problem['code'];

/** How every call fails. With no answer at all, `status` is 0 and `code` is `UNAVAILABLE`. */
export class ProblemError extends Error {
  override readonly name = 'ProblemError';
  readonly code: ProblemCode;
  readonly status: number;
  readonly problem: Problem;
  readonly retryAfterMs: number;

  constructor(problem: Problem, options: { retryAfterMs?: number; cause?: unknown } = {}) {
    super(problem.detail, { cause: options.cause });
    this.code = problem.code;
    this.status = problem.status;
    this.problem = problem;
    this.retryAfterMs = options.retryAfterMs ?? 0;
  }

  /** The message for each field at fault, by its path, such as `passengers[0].bornOn`. */
  get fields(): Partial<Record<string, string>> {
    return Object.fromEntries(
      (this.problem.errors ?? []).map(({ path, message }) => [path, message]),
    );
  }
}

/** @example if (isProblem(error, 'PRICE_CHANGED')) offer(error.problem.total); */
export function isProblem(error: unknown, ...codes: ProblemCode[]): error is ProblemError {
  return error instanceof ProblemError && (codes.length === 0 || codes.includes(error.code));
}

function unavailable(status: number, requestId: string): Problem {
  const detail = 'Jetway could not be reached. Check your connection and try again.';
  return {
    type: 'about:blank',
    title: 'No answer',
    status,
    detail,
    code: 'UNAVAILABLE',
    requestId,
  };
}

export function noAnswer(requestId: string, cause: unknown): ProblemError {
  return new ProblemError(unavailable(0, requestId), { cause });
}

/** A proxy's own error page is not a problem document, and counts as `UNAVAILABLE`. */
export async function readProblem(response: Response, requestId: string): Promise<ProblemError> {
  const body = (await response.json().catch(() => null)) as Partial<Problem> | null;
  const isOurs = typeof body?.code === 'string' && typeof body.detail === 'string';
  const retryAfterMs = (Number(response.headers.get('retry-after')) || 0) * 1000;
  const problem = isOurs ? (body as Problem) : unavailable(response.status, requestId);
  return new ProblemError(problem, { retryAfterMs });
}
