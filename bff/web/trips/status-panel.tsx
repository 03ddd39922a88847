import type { ReactNode } from 'react';
import { Icon } from '../ui/icon.js';
import { Notice } from '../ui/notice.js';
import type { Look } from './status-looks.js';
import type { PaymentCheck } from './use-payment-check.js';

export const CHECKING: Look = { label: 'Checking your payment', tone: 'info' };

interface Props {
  look: Look;
  text: string;
  children?: ReactNode;
}

/** Where a purchase stands, with what can be done about it. */
export function StatusPanel({ look: { label, tone, icon }, text, children }: Props): ReactNode {
  return (
    <div className={`card status ${tone}`}>
      <span className="status-mark">
        {icon ? <Icon name={icon} /> : <span className="spinner" />}
      </span>
      <div className="status-text" role="status">
        <h2>{label}</h2>
        <p>{text}</p>
      </div>
      {children}
    </div>
  );
}

export function CardTrouble({ isDeclined, hasFailed }: PaymentCheck): ReactNode {
  if (isDeclined) {
    return (
      <Notice tone="bad" title="Your card was declined">
        <p>Nothing has been charged. You can try another card.</p>
      </Notice>
    );
  }
  return (
    hasFailed && (
      <Notice tone="warning" title="We could not check your payment just now">
        <p>If you have paid, this page will update by itself. You cannot be charged twice.</p>
      </Notice>
    )
  );
}
