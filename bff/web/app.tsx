import { lazy, type ReactNode } from 'react';
import { Link, Route, Switch } from 'wouter';
import { AccountPage } from './account/account-page.js';
import { ErasedPage } from './account/erased-page.js';
import { Guarded } from './account/guarded.js';
import {
  ForgotPasswordPage,
  ResetPasswordPage,
  VerifyEmailPage,
} from './account/mail-link-pages.js';
import { SignInPage } from './account/sign-in-page.js';
import { HomePage } from './home/home-page.js';
import { Layout } from './layout.js';
import { FindTripPage } from './trips/find-trip-page.js';
import { ForTravellers } from './trips/for-travellers.js';
import { TripLink } from './trips/trip-link.js';
import { Empty, Page } from './ui/page.js';

const ResultsPage = lazy(async () => ({
  default: (await import('./search/results-page.js')).ResultsPage,
}));
const CheckoutPage = lazy(async () => ({
  default: (await import('./checkout/checkout-page.js')).CheckoutPage,
}));

// Those who only search never download these.
const trips = () => import('./trips/trip-pages.js');
const TripsPage = lazy(async () => ({ default: (await trips()).TripsPage }));
const TripPage = lazy(async () => ({ default: (await trips()).TripPage }));
const ReceiptPage = lazy(async () => ({ default: (await trips()).ReceiptPage }));
const ChangePage = lazy(async () => ({ default: (await trips()).ChangePage }));

// Travellers never download these.
const staff = () => import('./admin/admin-pages.js');
const ReviewPage = lazy(async () => ({ default: (await staff()).ReviewPage }));
const BookingRecordPage = lazy(async () => ({ default: (await staff()).BookingRecordPage }));
const RecordChangePage = lazy(async () => ({ default: (await staff()).RecordChangePage }));
const DeskPage = lazy(async () => ({ default: (await staff()).DeskPage }));
const SalesPage = lazy(async () => ({ default: (await staff()).SalesPage }));
const PersonalDataPage = lazy(async () => ({ default: (await staff()).PersonalDataPage }));
const UsersPage = lazy(async () => ({ default: (await staff()).UsersPage }));

/** bff/edge/replies/site.ts lists these addresses too, so that each can be opened directly. */
export function App(): ReactNode {
  return (
    <Layout>
      <Switch>
        <Route path="/" component={HomePage} />
        <Route path="/search" component={ResultsPage} />
        <Route path="/checkout" component={CheckoutPage} />
        <Route path="/sign-in" component={SignInPage} />
        <Route path="/register" component={SignInPage} />
        <Route path="/forgot-password" component={ForgotPasswordPage} />
        <Route path="/reset-password" component={ResetPasswordPage} />
        <Route path="/verify-email" component={VerifyEmailPage} />
        <Route path="/confirm-email" component={VerifyEmailPage} />
        <Route path="/account/erased" component={ErasedPage} />
        <Route path="/account">
          <Guarded>
            <AccountPage />
          </Guarded>
        </Route>
        <Route path="/find-trip">
          <FindTripPage />
        </Route>
        <Route path="/trips">
          <ForTravellers>
            <TripsPage />
          </ForTravellers>
        </Route>
        <Route path="/trips/:id">
          {({ id }) => (
            <TripLink id={id}>
              <ForTravellers>
                <TripPage id={id} />
              </ForTravellers>
            </TripLink>
          )}
        </Route>
        <Route path="/trips/:id/receipt">
          {({ id }) => (
            <ForTravellers>
              <ReceiptPage id={id} />
            </ForTravellers>
          )}
        </Route>
        <Route path="/trips/:id/change">
          {({ id }) => (
            <ForTravellers>
              <ChangePage id={id} />
            </ForTravellers>
          )}
        </Route>
        <Route path="/review">
          <Guarded needs="review.read">
            <ReviewPage />
          </Guarded>
        </Route>
        <Route path="/review/bookings/:id">
          {({ id }) => (
            <Guarded needs="review.read">
              <BookingRecordPage id={id} />
            </Guarded>
          )}
        </Route>
        <Route path="/review/bookings/:id/change">
          {({ id }) => (
            <Guarded needs="desk.cancel">
              <RecordChangePage id={id} />
            </Guarded>
          )}
        </Route>
        <Route path="/desk">
          <Guarded needs="desk.search">
            <DeskPage />
          </Guarded>
        </Route>
        <Route path="/sales">
          <Guarded needs="sales.read">
            <SalesPage />
          </Guarded>
        </Route>
        <Route path="/personal-data">
          <Guarded needs="privacy.manage">
            <PersonalDataPage />
          </Guarded>
        </Route>
        <Route path="/users">
          <Guarded needs="user.manage">
            <UsersPage />
          </Guarded>
        </Route>
        <Route>
          <Page title="Page not found" width="narrow">
            <Empty icon="search" title="There is nothing at this address">
              <Link href="/" className="button primary">
                Search flights
              </Link>
            </Empty>
          </Page>
        </Route>
      </Switch>
    </Layout>
  );
}
