import type { BookingMailFacts } from './booking-data.js';
import type { MailBrand, MailDescription, RenderedMail } from './description.js';
import type { Html } from './html.js';

export const ACCOUNT_MAILS = [
  'verifyEmail',
  'resetPassword',
  'passwordChanged',
  'confirmEmail',
  'emailChanged',
  'secondFactorChanged',
  'accountErased',
] as const;

export const BOOKING_MAILS = [
  'confirmed',
  'failed',
  'expired',
  'cancelled',
  'notCancelled',
  'rescheduled',
  'disrupted',
  'changeToPay',
  'changed',
  'changeFailed',
  'refunded',
  'refundFailed',
  'inReview',
  'tripLink',
] as const;

export type AccountMailName = (typeof ACCOUNT_MAILS)[number];
export type BookingMailName = (typeof BOOKING_MAILS)[number];
export type MailName = AccountMailName | BookingMailName;

/** What every template gets. */
export interface MailData {
  brand: MailBrand;
  publicUrl: string;
  /** The recipient's address. */
  to: string;
  /** Where the mail's button leads. It may hold a secret. */
  url: string;
}

export type BookingMailData = MailData & BookingMailFacts;

export type DataOf<Name extends MailName> = Name extends BookingMailName
  ? BookingMailData
  : MailData;

/** A part that is left out stays as in the default mail. A string in `html` is sent as it is. */
export interface MailParts {
  subject?: string;
  html?: Html | string;
  text?: string;
}

/** `standard` is the default mail, and `description` is what it was rendered from. */
export type MailTemplate<Data = MailData> = (
  data: Data,
  standard: RenderedMail,
  description: MailDescription,
) => MailParts | Promise<MailParts>;

export type MailTemplates = { [Name in MailName]?: MailTemplate<DataOf<Name>> };
