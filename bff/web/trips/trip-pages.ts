export { ChangePage } from './change-page.js';
export { ReceiptPage } from './receipt-page.js';
export { TripPage } from './trip-page.js';
export { TripsPage } from './trips-page.js';
