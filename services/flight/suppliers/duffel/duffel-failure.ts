import { AppError } from '../../../runtime/kernel/errors.js';
import { refusalNote } from '../../../runtime/telemetry/refusal-note.js';
import { wire } from './wire.js';

/** Every text in a request's travellers, which a message may quote. */
function personalIn(sent: unknown): string[] {
  if (typeof sent === 'string') return [sent];
  return typeof sent === 'object' && sent !== null ? Object.values(sent).flatMap(personalIn) : [];
}

/** An error reply. Its message is fit for the log and for agents. */
export class DuffelFailure extends Error {
  override readonly name = 'DuffelFailure';
  readonly status: number;
  /** Empty when the body was not Duffel's own, as from a proxy. */
  readonly codes: string[];
  /** The request's fields at fault, such as `/slices/0/origin`. */
  readonly pointers: string[];
  readonly isFromAirline: boolean;

  constructor(status: number, body: unknown, requestId: string | null, sent?: object) {
    const errors = wire.errorReply.fits(body) ? body.errors : [];
    const codes = errors.map(({ code }) => String(code));
    const said = errors.flatMap(({ message }) => (typeof message === 'string' ? message : []));
    const refusal = { system: 'Duffel', status, code: codes.join(), requestId, message: said[0] };
    super(
      refusalNote(refusal, personalIn((sent as { passengers?: unknown } | undefined)?.passengers)),
    );
    this.status = status;
    this.codes = codes;
    this.pointers = errors.flatMap(({ source }) => {
      const pointer = (source as { pointer?: unknown } | null | undefined)?.pointer;
      return typeof pointer === 'string' ? pointer : [];
    });
    this.isFromAirline = errors.some(({ type }) => type === 'airline_error');
  }

  has(...codes: string[]): boolean {
    return this.codes.some((code) => codes.includes(code));
  }

  /** Duffel understood the request and will not do it: not a matter of tokens, limits or time. */
  get isRefusal(): boolean {
    return this.codes.length > 0 && [400, 404, 409, 410, 422].includes(this.status);
  }
}

export function failureOf(error: unknown): DuffelFailure | undefined {
  return error instanceof AppError && error.cause instanceof DuffelFailure
    ? error.cause
    : undefined;
}

/** Turns a definite refusal into its business error, and lets every other failure pass. */
export function onRefusal(toError: (cause: unknown) => AppError): (error: unknown) => never {
  return (error) => {
    throw failureOf(error)?.isRefusal ? toError(error) : error;
  };
}
