import type { Schemas } from '../../client/index.js';
import type { IconName } from '../ui/icon.js';
import type { Tone } from '../ui/notice.js';

export interface Look {
  label: string;
  tone: Tone | 'quiet';
  /** None while Jetway is at work on it. */
  icon?: IconName;
}

export const STATUS_LOOKS: Record<Schemas['BookingStatus'], Look> = {
  PENDING_PAYMENT: { label: 'Awaiting payment', tone: 'warning', icon: 'clock' },
  TICKETING: { label: 'Issuing tickets', tone: 'info' },
  CONFIRMED: { label: 'Confirmed', tone: 'good', icon: 'check' },
  NEEDS_REVIEW: { label: 'Being checked', tone: 'warning', icon: 'person' },
  FAILED: { label: 'Not booked', tone: 'bad', icon: 'cross' },
  EXPIRED: { label: 'Expired', tone: 'quiet', icon: 'clock' },
  CANCELLING: { label: 'Cancelling', tone: 'info' },
  CANCELLED: { label: 'Cancelled', tone: 'quiet', icon: 'cross' },
};
