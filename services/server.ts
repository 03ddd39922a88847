// `jetway/server`: all that a project needs to run Jetway and to fill its slots.

// These add to the types of errors and of Fastify.
import '../bff/edge/replies/streams.js';
import './common/error-codes.js';

export type { JetwayConfig } from './config/config.js';
export { defineConfig, type RunningJetway, startJetway, type StartOptions } from './jetway.js';
export { AppError, type ErrorCode, invalidField, StartupError } from './runtime/kernel/errors.js';
export { formatAmount, type Money, moneyJson, parseMoney } from './runtime/kernel/money.js';

// The business
export type { Brand } from './common/choices.js';
export type { Fee, FeeOffer, Fees, FeeWhen } from './flight/fees/fees.js';

// Mails
export type { MailBooking, MailMoney } from './common/mail/booking-data.js';
export type {
  MailBrand,
  MailDescription,
  MailFact,
  MailSection,
  RenderedMail,
} from './common/mail/description.js';
export { Html, html, type HtmlValue } from './common/mail/html.js';
export { renderMail } from './common/mail/render-mail.js';
export type {
  BookingMailData,
  MailData,
  MailName,
  MailParts,
  MailTemplate,
  MailTemplates,
} from './common/mail/templates.js';

// Routes and pages
export { default as Type } from 'typebox';
export type { Edge, Routes } from '../bff/edge/edge.js';
export {
  addPage,
  oncePerPage,
  type PageDefinition,
  section,
  type SectionRequest,
} from '../bff/edge/replies/page.js';
export type { Services } from '../bff/edge/services.js';

// Listeners
export type { Event } from '../proto/gen/jetway/events/v1/event.js';
export type { EventType } from './common/event-types.js';
export type { Listener, ListenerCall } from './common/listeners.js';

// Suppliers
export { refusalNote } from './runtime/telemetry/refusal-note.js';
export type { Finding } from './common/findings.js';
export type { SupplierWebhook, WebhookHint } from './common/suppliers.js';
export {
  type AirlineChange,
  type ChangeCost,
  type ChangeOffer,
  changeOfferGone,
  type ChangePayment,
  type ChangeResult,
  noSuchChange,
  notAcceptable,
  notChangeable,
  type OrderChange,
  type WantedChange,
} from './flight/model/change.js';
export type { Criteria } from './flight/model/criteria.js';
export type {
  Bag,
  Extra,
  ExtraChoice,
  LoyaltyAccount,
  OfferExtras,
  SeatElement,
  SeatMap,
  SeatRow,
  SegmentIndex,
} from './flight/model/extras.js';
export type { Place } from './flight/places/place-table.js';
export { fareGone, type Segment, type Slice, type SupplierOffer } from './flight/model/flight.js';
export {
  type Cancellation,
  cancellationUnknown,
  type NewOrder,
  noSuchOrder,
  notCancellable,
  type Order,
  type OrderPage,
  type OrderResult,
} from './flight/model/order.js';
export {
  type ConformanceOptions,
  supplierConformance,
} from './flight/suppliers/conformance/index.js';
export { duffel } from './flight/suppliers/duffel/index.js';
export {
  badWebhook,
  type Batch,
  type Supplier,
  type SupplierCall,
  type SupplierContext,
} from './flight/suppliers/supplier.js';
