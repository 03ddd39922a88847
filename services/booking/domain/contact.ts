import { parsePhoneNumberFromString } from 'libphonenumber-js';
import { type Cleaned, type FieldChecks, tidy } from './field-checks.js';

export interface Contact {
  email: string;
  phone: string;
}

const MAX_EMAIL_LENGTH = 254;
const EMAIL = /^[\p{L}\p{N}!#$%&'*+/=?^_`{|}~.-]+@[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)+$/u;

function cleanEmail(typed: string): Cleaned {
  const email = tidy(typed).toLowerCase();
  if (email.length <= MAX_EMAIL_LENGTH && EMAIL.test(email)) return email;
  return { problem: 'Must be one e-mail address, such as name@example.com.' };
}

function cleanPhone(typed: string): Cleaned {
  const text = tidy(typed).replace(/^(\(?)(\+|00) ?/, '+$1');
  if (!text.startsWith('+')) {
    return { problem: 'Must start with the country code, such as +44 20 7946 0958.' };
  }
  const phone = parsePhoneNumberFromString(text, { extract: false });
  if (phone?.isPossible() && !phone.ext) return phone.number;
  return { problem: 'Must be a whole phone number with its country code, and no extension.' };
}

export function cleanContact({ email, phone }: Contact, checks: FieldChecks): Contact {
  return {
    email: checks.take('contact.email', cleanEmail(email)),
    phone: checks.take('contact.phone', cleanPhone(phone)),
  };
}
