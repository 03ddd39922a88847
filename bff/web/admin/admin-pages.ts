export { BookingRecordPage } from './booking-record-page.js';
export { ReviewPage } from './review-page.js';
export { UsersPage } from './users-page.js';
