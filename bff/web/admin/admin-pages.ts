import './admin.css';

export { BookingRecordPage } from './record/booking-record-page.js';
export { DeskPage } from './desk-page.js';
export { PersonalDataPage } from './personal-data-page.js';
export { RecordChangePage } from './record/change-page.js';
export { ReviewPage } from './review-page.js';
export { SalesPage } from './sales/sales-page.js';
export { UsersPage } from './users-page.js';
