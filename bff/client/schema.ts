// Generated from openapi.json by `npm run generate`. Do not edit.
export interface paths {
    "/healthz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Whether the process lives */
        get: operations["getHealth"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/readyz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Whether to send this replica traffic */
        get: operations["getReadiness"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/session": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign in by password, with cookies
         * @description Needs the header `X-CSRF: 1`.
         */
        post: operations["createSession"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/session/register": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make an account and sign in, with cookies
         * @description Needs the header `X-CSRF: 1`.
         */
        post: operations["registerSession"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/session/guest": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign in as a guest, with cookies
         * @description Needs the header `X-CSRF: 1`.
         */
        post: operations["createGuestSession"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/session/refresh": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Renew the cookies now, as any request does when they are due
         * @description Needs the header `X-CSRF: 1`.
         */
        post: operations["refreshSession"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The caller, with present roles */
        get: operations["getMe"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/logout": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** End this sign-in */
        post: operations["logout"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/logout-all": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** End every sign-in */
        post: operations["logoutAll"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/password/change": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Change the password, and end every other sign-in */
        post: operations["changePassword"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/password/forgot": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Mail a reset link, if the account exists */
        post: operations["requestPasswordReset"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/password/reset": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Set a password by a mailed link, and end every sign-in */
        post: operations["resetPassword"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/email/resend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Mail another link that verifies the address */
        post: operations["requestEmailVerification"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/email/verify": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Verify the address by a mailed link
         * @description With the account’s own sign-in, it also sets `emailProven`.
         */
        post: operations["verifyEmail"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/name/change": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Change the name */
        post: operations["changeName"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/email/change": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Mail a link to a new address
         * @description The answer is the same whether or not an account has that address.
         */
        post: operations["requestEmailChange"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/email/confirm": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Move to the new address by its link, and end every other sign-in */
        post: operations["confirmEmailChange"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/mfa/enrol": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Get a secret for an authenticator app
         * @description For staff. Nothing changes until `/auth/mfa/confirm`.
         */
        post: operations["enrolMfa"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/mfa/confirm": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Turn the second factor on with the app's first code */
        post: operations["confirmMfa"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/mfa/verify": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Pass the second factor, which gives this sign-in its staff permissions */
        post: operations["verifyMfa"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/mfa/recovery-codes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Replace the recovery codes
         * @description The sign-in must have passed the factor. Give `password` or `code`.
         */
        post: operations["renewRecoveryCodes"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/mfa/disable": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Turn the second factor off, and end every other sign-in
         * @description The sign-in must have passed the factor. Give `password` or `code`.
         */
        post: operations["disableMfa"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/providers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The identity providers on offer */
        get: operations["listProviders"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/oidc/{provider}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Go to a provider to sign in */
        get: operations["startProviderSignIn"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/oidc/{provider}/callback": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Come back from a provider
         * @description Sets the cookies and leads to `returnTo`, or leads to `/sign-in?error=…`. Staff who need a second factor go by way of `/sign-in`.
         */
        get: operations["finishProviderSignIn"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/users": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Find accounts */
        get: operations["listUsers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/users/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** One account */
        get: operations["getUser"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/users/{id}/audit": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** What has been done to an account, newest first */
        get: operations["listAuditEntries"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/users/{id}/correct": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Correct an account's name or address
         * @description A new address is not verified. Every sign-in ends, and the old address is told.
         */
        post: operations["correctUser"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/users/{id}/reset-mfa": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Remove someone else's second factor, and end their sign-ins */
        post: operations["resetMfa"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/users/{id}/roles/{role}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /** Grant a role */
        put: operations["grantRole"];
        post?: never;
        /** Revoke a role */
        delete: operations["revokeRole"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/users/{id}/disable": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Disable an account, and end its sign-ins */
        post: operations["disableUser"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/users/{id}/enable": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Enable an account */
        post: operations["enableUser"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/register": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Make an account and sign in */
        post: operations["register"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/login": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Sign in by password */
        post: operations["login"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/guest": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Sign in as a guest */
        post: operations["createGuest"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/refresh": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Trade a refresh token for new tokens */
        post: operations["refresh"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/places": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Find airports and cities by code or name */
        get: operations["listPlaces"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/flights/search": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Search for flights, and get the first page */
        post: operations["searchFlights"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/flights/details": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Sort, filter and page a search */
        get: operations["getFlights"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/flights/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Follow a search: `progress` as airlines answer, then `complete` */
        get: operations["watchSearch"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/quotes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Price a fare from a search, for one booking */
        post: operations["createQuote"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/quotes/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a quote again, at the price last seen */
        get: operations["getQuote"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/quotes/{id}/extras": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The seats and bags on sale with a quote
         * @description What cannot be read is left out, with a warning. The flight can still be bought.
         */
        get: operations["listExtras"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/bookings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Your bookings, newest first */
        get: operations["listBookings"];
        put?: never;
        /**
         * Book a quote
         * @description The offer is priced again. On `PRICE_CHANGED`, send the new `total` to accept it.
         */
        post: operations["createBooking"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/bookings/{id}/payment": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Open the hosted card page
         * @description The browser comes back to `/trips/{id}?returned=1`, paid or not.
         */
        post: operations["startPayment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/bookings/{id}/payment/verify": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Ask the gateway now whether the booking, or its change, is paid for
         * @description Fails with `PAYMENT_DECLINED` if the last card was declined.
         */
        post: operations["verifyPayment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/bookings/{id}/receipt": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * What was paid for a booking, and what went back
         * @description Fails with `INVALID_STATE` if nothing was charged.
         */
        get: operations["getReceipt"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/bookings/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a booking */
        get: operations["getBooking"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/bookings/{id}/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Follow a booking
         * @description Server-sent `booking` events: the present state, then each later one in order.
         */
        get: operations["watchBooking"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/bookings/{id}/calendar.ics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A confirmed booking’s flights as calendar entries */
        get: operations["getCalendar"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/bookings/{id}/cancellation-quote": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Ask what cancelling would give back
         * @description It cancels nothing, and outdates the booking’s earlier cancellation quotes.
         */
        post: operations["quoteCancellation"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/bookings/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel a booking
         * @description An unpaid booking is CANCELLED at once. A confirmed one needs a cancellation quote, and is CANCELLING until the supplier answers.
         */
        post: operations["cancelBooking"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/bookings/{id}/change-offers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Find other flights for one slice of a confirmed booking
         * @description If it cannot be changed here, `INVALID_STATE` says whom to contact.
         */
        post: operations["offerChanges"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/bookings/{id}/changes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Change to an offer’s flights
         * @description With nothing due it goes ahead at once. It ends any unpaid change. Follow it in the booking’s `changes`.
         */
        post: operations["createChange"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/bookings/{id}/changes/{changeId}/payment": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Open a change’s card page again */
        post: operations["startChangePayment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/bookings/{id}/changes/{changeId}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** End an unpaid change, and keep the present flights */
        post: operations["cancelChange"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/bookings/{id}/airline-change/accept": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Accept the airline’s change
         * @description Fails with `INVALID_STATE` if the airline has made a newer one.
         */
        post: operations["acceptAirlineChange"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/bookings/{id}/airline-change/decline": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Decline a great change, and cancel for a full refund
         * @description If the supplier does not cancel and repay, an agent takes over.
         */
        post: operations["declineAirlineChange"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/bookings/{id}/airline-change/accept": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Accept the airline’s change for a traveller who has agreed to it */
        post: operations["acceptAirlineChangeForTraveller"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/bookings/{id}/change-offers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Find other flights for one slice of anyone’s booking */
        post: operations["offerChangesForTraveller"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/bookings/{id}/changes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Change a booking for its traveller
         * @description If something is due, the traveller gets a mail that leads to the card page.
         */
        post: operations["createChangeForTraveller"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/bookings/{id}/open": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Use a guest’s booking, by the link in its mails
         * @description The caller can then read and cancel it. A new guest can be the caller.
         */
        post: operations["openTripLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/trip-links": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Mail a link to a trip, if there is one
         * @description `reference` is the airline’s, or the booking’s id. The answer is always the same.
         */
        post: operations["requestTripLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/cases": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The review queue: open cases oldest first, or resolved ones newest first */
        get: operations["listCases"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/cases/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A case, with its booking and history */
        get: operations["getCase"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/bookings/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Anyone’s booking, with its money, mails, history and cases */
        get: operations["getBookingRecord"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/cases/{id}/retry": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Run the booking’s next step now */
        post: operations["retryCase"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/cases/{id}/attach-order": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Name the order that the booking made */
        post: operations["attachOrder"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/cases/{id}/release": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Free the hold and cancel any order */
        post: operations["releaseCase"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/cases/{id}/refund": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Send money back to the card */
        post: operations["refundCase"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/cases/{id}/resolve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Close a case with a note */
        post: operations["resolveCase"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/bookings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Find anyone’s bookings, newest first */
        get: operations["searchBookings"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/bookings/{id}/resend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send the confirmation, or another mail, again
         * @description Only a mail that is still true. A repeat within a minute sends nothing more.
         */
        post: operations["resendMail"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/bookings/{id}/contact": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Correct a booking’s e-mail address or phone
         * @description The airline is not told, and no mail is sent.
         */
        post: operations["correctContact"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/bookings/{id}/notes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Add a note to a booking’s history
         * @description A repeat within ten minutes adds nothing more.
         */
        post: operations["addNote"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/bookings/{id}/cancellation-quote": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Ask what cancelling anyone’s booking would give back
         * @description A `fault` gives everything back, so it needs `desk.refund` too.
         */
        post: operations["quoteForTraveller"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/bookings/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel a booking for its traveller
         * @description A confirmed one needs a quote, and is CANCELLING until the supplier answers.
         */
        post: operations["cancelForTraveller"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/bookings/{id}/refunds": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Send an amount back to the card, without cancelling */
        post: operations["refundBooking"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/sales": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Sales in total, and by day, airline and route */
        get: operations["getSales"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/sales.csv": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The ledger as CSV, with a row for each movement of money
         * @description If it fails halfway, the connection is reset.
         */
        get: operations["exportSales"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/account/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** All that is held on the caller */
        get: operations["exportOwnData"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/account/erase": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Erase the caller’s account, and the people in its bookings
         * @description Fails with `INVALID_STATE` while a trip, refund or case is open.
         */
        post: operations["eraseOwnData"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/personal-data/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** All that is held on an address: its account, and guests’ bookings */
        post: operations["exportPersonalData"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/personal-data/erase": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Erase an address’s account, and the people in its own and guests’ bookings
         * @description Fails with `INVALID_STATE` while a trip, refund or case is open.
         */
        post: operations["erasePersonalData"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/bookings/{id}/erase": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Erase the people in one booking, and take it from its account
         * @description Fails with `INVALID_STATE` while a trip, refund or case is open.
         */
        post: operations["eraseBooking"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/account/travellers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The people whom the caller has saved */
        get: operations["listSavedTravellers"];
        put?: never;
        /**
         * Save a person, or update the one with the same names and date of birth
         * @description Their saved numbers with other airlines stay. Fails with `INVALID_STATE` if the list is full.
         */
        post: operations["saveTraveller"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/account/travellers/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /** Replace all of a saved traveller’s details */
        put: operations["replaceSavedTraveller"];
        post?: never;
        /** Remove a saved traveller, if the caller has one with this id */
        delete: operations["removeSavedTraveller"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhooks/suppliers/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take an event from a supplier
         * @description The supplier’s own code checks it. The body may have at most 1 MiB.
         */
        post: operations["receiveSupplierWebhook"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhooks/duffel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take a signed event from Duffel
         * @description The body is the event exactly as Duffel signed it, of at most 1 MiB.
         */
        post: operations["receiveDuffelWebhook"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhooks/stripe": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take a signed event from Stripe
         * @description The body is the event exactly as Stripe signed it, of at most 1 MiB.
         */
        post: operations["receiveStripeWebhook"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/shop": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Who sells, and how one may buy */
        get: operations["getShop"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/pages/home": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The user, their latest trips and their recent searches */
        get: operations["getHomePage"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/pages/trips/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A booking, its payment and any change of schedule */
        get: operations["getTripPage"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        /** Health */
        Health: {
            /** @enum {unknown} */
            status: "ok" | "degraded";
        };
        /** Money */
        Money: {
            /** @example 450.00 */
            amount: string;
            /** @example USD */
            currency: string;
        };
        /**
         * Problem
         * @description An RFC 9457 problem. `PRICE_CHANGED` has `previousTotal` and the new `total`.
         */
        Problem: {
            type: string;
            title: string;
            status: number;
            /** @description A sentence that may be shown to a user. */
            detail: string;
            /** @enum {unknown} */
            code: "VALIDATION_ERROR" | "UNAUTHENTICATED" | "FORBIDDEN" | "NOT_FOUND" | "SEARCH_EXPIRED" | "IDEMPOTENCY_CONFLICT" | "FLIGHT_UNAVAILABLE" | "PRICE_CHANGED" | "INVALID_STATE" | "TOO_LARGE" | "RATE_LIMITED" | "PAYMENT_DECLINED" | "INTERNAL" | "UNAVAILABLE" | "DEADLINE_EXCEEDED" | "CANCELLED";
            requestId: string;
            errors?: {
                path: string;
                message: string;
            }[];
            previousTotal?: components["schemas"]["Money"];
            total?: components["schemas"]["Money"];
        };
        /**
         * Role
         * @enum {unknown}
         */
        Role: "CUSTOMER" | "AGENT" | "ADMIN";
        /**
         * Permission
         * @enum {unknown}
         */
        Permission: "flight.search" | "booking.create" | "booking.read" | "booking.cancel" | "account.manage" | "review.read" | "review.act" | "user.read" | "user.manage" | "desk.search" | "desk.edit" | "desk.cancel" | "desk.refund" | "sales.read" | "privacy.manage";
        /**
         * MfaState
         * @description Only for staff, and for whoever has a second factor.
         */
        MfaState: {
            enabled: boolean;
            needs: ("enrol" | "verify") | null;
            /** @description From `/auth/me`, once the sign-in has passed the factor. */
            recoveryCodesLeft?: number;
        };
        /** User */
        User: {
            id: string;
            displayName: string;
            email: string | null;
            emailVerified: boolean;
            /** @description Its own holder verified the address, so it gets the trips that guests bought with it. */
            emailProven?: boolean;
            guest: boolean;
            /** @description Without one, a password is set by a reset. */
            hasPassword: boolean;
            roles: components["schemas"]["Role"][];
            permissions: components["schemas"]["Permission"][];
            mfa?: components["schemas"]["MfaState"];
            /** @description A new address that waits for its link to be used. */
            pendingEmail?: string;
        };
        /**
         * Session
         * @description The tokens are in HttpOnly cookies.
         */
        Session: {
            user: components["schemas"]["User"];
        };
        /** MfaSecret */
        MfaSecret: {
            /** @description In base 32, for typing into the app. */
            secret: string;
            /** @description An `otpauth:` address, for a QR code. */
            uri: string;
        };
        /**
         * RecoveryCodes
         * @description Each works once. They are never shown again.
         */
        RecoveryCodes: {
            recoveryCodes: string[];
        };
        /** Provider */
        Provider: {
            id: string;
            name: string;
        };
        /** Providers */
        Providers: {
            providers: components["schemas"]["Provider"][];
        };
        /** Account */
        Account: {
            id: string;
            email: string;
            emailVerified: boolean;
            displayName: string;
            roles: components["schemas"]["Role"][];
            disabled: boolean;
            mfaEnabled: boolean;
            /**
             * Format: date-time
             * @description In UTC.
             */
            createdAt: string;
        };
        /** Accounts */
        Accounts: {
            users: components["schemas"]["Account"][];
            nextCursor: string | null;
        };
        /** AuditEntry */
        AuditEntry: {
            id: string;
            /** @description USER_CREATED, ROLE_GRANTED, ROLE_REVOKED, USER_DISABLED, USER_ENABLED, PASSWORD_CHANGED, PASSWORD_RESET, PROVIDER_LINKED, TOKEN_ISSUED, DATA_EXPORTED, NAME_CHANGED, EMAIL_CHANGED, EMAIL_CORRECTED, MFA_ENABLED, MFA_DISABLED, MFA_RESET, MFA_LOCKED, MFA_SKIPPED, RECOVERY_CODE_USED or RECOVERY_CODES_RENEWED. More may be added. */
            action: string;
            role: string | null;
            /** @description A user's id, or `command-line`. */
            actor: string;
            actorName: string | null;
            /**
             * Format: date-time
             * @description In UTC.
             */
            at: string;
        };
        /** AuditTrail */
        AuditTrail: {
            entries: components["schemas"]["AuditEntry"][];
            nextCursor: string | null;
        };
        /** Tokens */
        Tokens: {
            accessToken: string;
            /** @description Good for one refresh, within 30 days. */
            refreshToken: string;
            /** @description The life of the access token, in seconds. */
            expiresIn: number;
            user: components["schemas"]["User"];
        };
        /** Place */
        Place: {
            /** @example JFK */
            code: string;
            /** @enum {unknown} */
            type: "airport" | "city";
            name: string;
            city: string;
            /** @description ISO 3166-1 alpha-2. */
            country: string;
            /** @description For airports in the US, Canada and Australia. */
            state?: string;
        };
        /**
         * SearchSlice
         * @description One leg of a trip that is searched for.
         */
        SearchSlice: {
            /** @description An IATA airport or city code. */
            origin: string;
            /** @description An IATA airport or city code. */
            destination: string;
            /** @description YYYY-MM-DD, local to the airport. */
            date: string;
        };
        /**
         * SearchRequest
         * @description Give `origin`, `destination` and `date`, or else `slices`.
         */
        SearchRequest: {
            /** @description An IATA airport or city code. */
            origin?: string;
            /** @description An IATA airport or city code. */
            destination?: string;
            /** @description YYYY-MM-DD, local to the airport. */
            date?: string;
            returnDate?: string | null;
            /** @description In the order flown. */
            slices?: components["schemas"]["SearchSlice"][];
            /** @description Adults; 1 if absent. */
            pax?: number;
            /** @description Ages on the day of the last departure. Under 2 is a lap infant. */
            childAges?: number[];
            /** @description ECONOMY (if absent), PREMIUM_ECONOMY, BUSINESS or FIRST, in any case. */
            cabinClass?: string;
        };
        /**
         * SearchProgress
         * @description Counted in the supplier’s batches of airlines.
         */
        SearchProgress: {
            answered: number;
            /** @description 0 until it is known. */
            expected: number;
        };
        /**
         * CabinClass
         * @enum {unknown}
         */
        CabinClass: "ECONOMY" | "PREMIUM_ECONOMY" | "BUSINESS" | "FIRST";
        /**
         * SearchCriteria
         * @description A search in its clean form.
         */
        SearchCriteria: {
            origin: string;
            destination: string;
            date: string;
            returnDate: string | null;
            /** @description Only for a multi-city trip. The flat fields then describe its first leg. */
            slices?: components["schemas"]["SearchSlice"][];
            pax: number;
            childAges: number[];
            cabinClass: components["schemas"]["CabinClass"];
        };
        /** AirportDetails */
        AirportDetails: {
            name: string;
            city: string | null;
            terminal: string | null;
        };
        /** Airline */
        Airline: {
            /** @example EK */
            code: string;
            /** @example Emirates */
            name: string;
        };
        /**
         * Segment
         * @description One flight number.
         */
        Segment: {
            /** @example EK501 */
            flightNo: string;
            /** @example BOM */
            origin: string;
            /** @example DXB */
            destination: string;
            originAirport: components["schemas"]["AirportDetails"];
            destinationAirport: components["schemas"]["AirportDetails"];
            /**
             * @description Local to the airport, with its offset.
             * @example 2027-01-20T04:30:00+05:30
             */
            departsAt: string;
            /**
             * @description Local to the airport, with its offset.
             * @example 2027-01-20T04:30:00+05:30
             */
            arrivesAt: string;
            durationMinutes: number;
            marketingAirline: components["schemas"]["Airline"];
            operatingAirline: components["schemas"]["Airline"];
            aircraft: string | null;
        };
        /**
         * Slice
         * @description One leg of a trip, with its connections.
         */
        Slice: {
            durationMinutes: number;
            stops: number;
            /** @description The local day of arrival less that of departure: 1 is the next day. */
            dayChange: number;
            segments: components["schemas"]["Segment"][];
        };
        /**
         * Condition
         * @description A null penalty is unknown, not free.
         */
        Condition: {
            allowed: boolean;
            penalty: components["schemas"]["Money"] | null;
        };
        /**
         * Fare
         * @description A price for the whole party. Null conditions are unknown.
         */
        Fare: {
            /** @description The same when a search is repeated. */
            id: string;
            brand: string | null;
            total: components["schemas"]["Money"];
            cabinClass: components["schemas"]["CabinClass"];
            checkedBags: number;
            carryOnBags: number;
            refund: components["schemas"]["Condition"] | null;
            change: components["schemas"]["Condition"] | null;
            /** @description The name of the supplier that sells it. */
            supplier: string;
        };
        /**
         * ListedFlight
         * @description A `Flight` in a result, with the fares that pass the filters.
         */
        ListedFlight: {
            /** @description The same when a search is repeated. */
            id: string;
            /** @example EK501 */
            flightNo: string;
            /** @example BOM */
            origin: string;
            /** @example DXB */
            destination: string;
            /** @example 3h 10m */
            duration: string;
            /** @description For display; the exact amount is the fare’s `total`. */
            price: number;
            /** @example USD */
            currency: string;
            /** @example Emirates */
            airline: string;
            /** @example EK */
            airlineCode: string;
            slices: components["schemas"]["Slice"][];
            /** @description Cheapest first. */
            fares: components["schemas"]["Fare"][];
            /** @description Only with `leg`. The same when a search is repeated. */
            legId?: string;
        };
        /**
         * LegRange
         * @description What the whole result has for one leg, whatever the filters.
         */
        LegRange: {
            origins: {
                code: string;
                name: string;
            }[];
            destinations: {
                code: string;
                name: string;
            }[];
            durationMinutes: {
                min: number;
                max: number;
            } | null;
        };
        /**
         * Step
         * @description Where the choosing of legs stands; only with `leg`. Its `price` is under every filter but `maxPrice`.
         */
        Step: {
            leg: number;
            /** @description Fewer than were given, if no trip has them all. */
            chosen: components["schemas"]["Slice"][];
            /** @description Under every filter but `airlines`, cheapest first. */
            airlines: {
                /** @example EK */
                code: string;
                /** @example Emirates */
                name: string;
                minPrice: number;
            }[];
            price: {
                min: number;
                max: number;
            } | null;
            legs: components["schemas"]["LegRange"][];
        };
        /**
         * Facets
         * @description They describe the whole result, whatever the filters.
         */
        Facets: {
            airlines: {
                /** @example EK */
                code: string;
                /** @example Emirates */
                name: string;
                count: number;
                minPrice: number;
            }[];
            stops: {
                stops: number;
                count: number;
                minPrice: number;
            }[];
            price: {
                min: number;
                max: number;
            } | null;
            durationMinutes: {
                min: number;
                max: number;
            } | null;
            currency: string | null;
            flights: number;
            fares: number;
        };
        /**
         * Warning
         * @description Something that is missing from an otherwise good answer. Codes may be added.
         */
        Warning: {
            code: string;
            message: string;
            section?: string;
        };
        /** SearchPage */
        SearchPage: {
            searchId: string;
            key: string;
            /**
             * Format: date-time
             * @description In UTC.
             */
            fetchedAt: string;
            /**
             * Format: date-time
             * @description In UTC.
             */
            expiresAt: string;
            complete: boolean;
            /** @description True unless the fares come from a live account. */
            simulated: boolean;
            progress: components["schemas"]["SearchProgress"];
            criteria: components["schemas"]["SearchCriteria"];
            /** @description The flights that match. */
            total: number;
            flights: components["schemas"]["ListedFlight"][];
            step?: components["schemas"]["Step"];
            facets: components["schemas"]["Facets"];
            warnings: components["schemas"]["Warning"][];
        };
        /**
         * SearchEvent
         * @description The data of `progress` and `complete` events.
         */
        SearchEvent: {
            searchId: string;
            complete: boolean;
            progress: components["schemas"]["SearchProgress"];
            /** @description The flights found so far. */
            total: number;
            warnings: components["schemas"]["Warning"][];
        };
        /** NewQuote */
        NewQuote: {
            key: string;
            fareId: string;
        };
        /**
         * Breakdown
         * @description The parts of a price, which sum to it. Unknown taxes are null, and within `fare`.
         */
        Breakdown: {
            fare: components["schemas"]["Money"];
            taxes: components["schemas"]["Money"] | null;
            extras: components["schemas"]["Money"];
            serviceFee: components["schemas"]["Money"];
        };
        /**
         * Flight
         * @description The flat fields describe the first leg and the cheapest fare.
         */
        Flight: {
            /** @description The same when a search is repeated. */
            id: string;
            /** @example EK501 */
            flightNo: string;
            /** @example BOM */
            origin: string;
            /** @example DXB */
            destination: string;
            /** @example 3h 10m */
            duration: string;
            /** @description For display; the exact amount is the fare’s `total`. */
            price: number;
            /** @example USD */
            currency: string;
            /** @example Emirates */
            airline: string;
            /** @example EK */
            airlineCode: string;
            slices: components["schemas"]["Slice"][];
            /** @description Cheapest first. */
            fares: components["schemas"]["Fare"][];
        };
        /**
         * SecureFlight
         * @description A flight leaves or lands in the US. It says which numbers the supplier takes.
         */
        SecureFlight: {
            takesRedressNumber: boolean;
            takesKnownTravellerNumber: boolean;
        };
        /** Quote */
        Quote: {
            id: string;
            total: components["schemas"]["Money"];
            breakdown: components["schemas"]["Breakdown"];
            searchedTotal: components["schemas"]["Money"];
            /** @description Whether `total` differs from `searchedTotal`. */
            priceChanged: boolean;
            flight: components["schemas"]["Flight"];
            fare: components["schemas"]["Fare"];
            passengers: {
                /** @enum {unknown} */
                type: "ADULT" | "CHILD" | "INFANT";
                age: number | null;
            }[];
            passportRequired: boolean;
            secureFlight: components["schemas"]["SecureFlight"] | null;
            /** @description The airlines whose frequent-flyer numbers count on this fare. */
            loyaltyAirlines: string[];
            /**
             * Format: date-time
             * @description In UTC.
             */
            expiresAt: string;
            bookingId: string | null;
            /** @description True unless a live supplier account made it. */
            simulated: boolean;
        };
        /** SegmentIndex */
        SegmentIndex: {
            slice: number;
            segment: number;
        };
        /**
         * BagOffer
         * @description `price` is for one bag, on all of its `segments`.
         */
        BagOffer: {
            id: string;
            price: components["schemas"]["Money"];
            /** @description In the quote’s `passengers`, from 0. */
            passenger: number;
            /** @description The flights that it is for, each by its slice and its place in it, from 0. */
            segments: components["schemas"]["SegmentIndex"][];
            maxQuantity: number;
            /** @enum {unknown} */
            type: "CHECKED" | "CARRY_ON";
            maxWeightKg: number | null;
            maxLengthCm: number | null;
            maxHeightCm: number | null;
            maxDepthCm: number | null;
        };
        /** SeatOffer */
        SeatOffer: {
            id: string;
            price: components["schemas"]["Money"];
            /** @description In the quote’s `passengers`, from 0. */
            passenger: number;
        };
        /** SeatElement */
        SeatElement: {
            /** @description `seat`, `empty`, `bassinet`, `exit_row`, `lavatory`, `galley`, `closet` or `stairs`. Types may be added. */
            type: string;
            designator: string | null;
            name: string | null;
            /** @description Conditions that must be shown. */
            disclosures: string[];
            /** @description One for each traveller who can have this seat. */
            offers: components["schemas"]["SeatOffer"][];
        };
        /** SeatRow */
        SeatRow: {
            overWing: boolean;
            /** @description From left to right, with an aisle between each two. */
            sections: {
                elements: components["schemas"]["SeatElement"][];
            }[];
        };
        /** SeatMap */
        SeatMap: {
            slice: number;
            segment: number;
            cabins: {
                cabinClass: components["schemas"]["CabinClass"] | null;
                /** @description 0 is the main deck. */
                deck: number;
                rows: components["schemas"]["SeatRow"][];
            }[];
        };
        /** Extras */
        Extras: {
            bags: components["schemas"]["BagOffer"][];
            seatMaps: components["schemas"]["SeatMap"][];
            warnings: components["schemas"]["Warning"][];
        };
        /** NewPassenger */
        NewPassenger: {
            /**
             * @description `mr`, `ms`, `mrs`, `miss` or `dr`.
             * @example ms
             */
            title: string;
            /**
             * @description `m` or `f`, as the supplier requires.
             * @example f
             */
            gender: string;
            /**
             * @description As in the passport, in Latin letters: at most 40 for both names together.
             * @example Amelia
             */
            givenName: string;
            /**
             * @description As in the passport, in Latin letters: at most 40 for both names together.
             * @example Earhart
             */
            familyName: string;
            /**
             * @description YYYY-MM-DD.
             * @example 1990-01-01
             */
            bornOn: string;
            passport?: {
                /**
                 * @description Masked in replies.
                 * @example P1234567
                 */
                number: string;
                /**
                 * @description A code of two or three letters, or the English name.
                 * @example GB
                 */
                country: string;
                /**
                 * @description YYYY-MM-DD.
                 * @example 2035-01-01
                 */
                expiresOn: string;
            };
            /**
             * @description For US flights. Sent on if the quote’s `secureFlight` takes it.
             * @example 1234567
             */
            redressNumber?: string;
            /**
             * @description For US flights. Sent on if the quote’s `secureFlight` takes it.
             * @example TT1234567
             */
            knownTravellerNumber?: string;
            /** @description Frequent-flyer numbers. Those of the quote’s `loyaltyAirlines` are sent on. */
            loyaltyAccounts?: {
                /**
                 * @description Its IATA code.
                 * @example BA
                 */
                airline: string;
                /** @example 12901014 */
                number: string;
            }[];
            /** @description From the quote’s extras. `total` includes them. */
            extras?: {
                id: string;
                /** @default 1 */
                quantity?: number;
            }[];
        };
        /** NewBooking */
        NewBooking: {
            quoteId: string;
            total: components["schemas"]["Money"];
            contact: {
                /**
                 * @description Gets the confirmation.
                 * @example amelia@example.com
                 */
                email: string;
                /**
                 * @description With its country code.
                 * @example +442079460958
                 */
                phone: string;
            };
            passengers: components["schemas"]["NewPassenger"][];
            /** @description Must be true if the shop has `requireTerms`. */
            acceptTerms?: boolean;
            /** @description For US flights, must be true if the shop has `requireTerms`. */
            acknowledgeDangerousGoods?: boolean;
        };
        /**
         * BookingStatus
         * @enum {unknown}
         */
        BookingStatus: "PENDING_PAYMENT" | "TICKETING" | "CONFIRMED" | "FAILED" | "EXPIRED" | "NEEDS_REVIEW" | "CANCELLING" | "CANCELLED";
        /** LoyaltyAccount */
        LoyaltyAccount: {
            /**
             * @description Its IATA code.
             * @example BA
             */
            airline: string;
            /** @example 12901014 */
            number: string;
        };
        /** Passenger */
        Passenger: {
            /**
             * @description `mr`, `ms`, `mrs`, `miss` or `dr`.
             * @example ms
             */
            title: string;
            /**
             * @description `m` or `f`, as the supplier requires.
             * @example f
             */
            gender: string;
            /**
             * @description As in the passport, in Latin letters: at most 40 for both names together.
             * @example Amelia
             */
            givenName: string;
            /**
             * @description As in the passport, in Latin letters: at most 40 for both names together.
             * @example Earhart
             */
            familyName: string;
            /**
             * @description YYYY-MM-DD.
             * @example 1990-01-01
             */
            bornOn: string;
            /** @enum {unknown} */
            type: "ADULT" | "CHILD" | "INFANT";
            passport: {
                /**
                 * @description Masked in replies.
                 * @example P1234567
                 */
                number: string;
                /**
                 * @description ISO 3166-1 alpha-2.
                 * @example GB
                 */
                country: string;
                /**
                 * @description YYYY-MM-DD.
                 * @example 2035-01-01
                 */
                expiresOn: string;
            } | null;
            redressNumber: string | null;
            knownTravellerNumber: string | null;
            loyaltyAccounts: components["schemas"]["LoyaltyAccount"][];
            /** @description Empty if the supplier does not say whose each ticket is. */
            ticketNumbers: string[];
        };
        /** Bag */
        Bag: {
            /** @enum {unknown} */
            type: "CHECKED" | "CARRY_ON";
            maxWeightKg: number | null;
            maxLengthCm: number | null;
            maxHeightCm: number | null;
            maxDepthCm: number | null;
        };
        /**
         * BookingExtra
         * @description A seat or a bag. `price` is for the whole quantity.
         */
        BookingExtra: {
            /** @description In the booking’s `passengers`, from 0. */
            passenger: number;
            /** @description The flights that it is for, each by its slice and its place in it, from 0. */
            segments: components["schemas"]["SegmentIndex"][];
            seat: string | null;
            bag: components["schemas"]["Bag"] | null;
            quantity: number;
            price: components["schemas"]["Money"];
            /**
             * @description UNAVAILABLE was not charged. LOST went with a flight that was changed.
             * @enum {unknown}
             */
            state: "CHOSEN" | "BOOKED" | "UNAVAILABLE" | "LOST";
        };
        /**
         * ChangeRefund
         * @description What a change to a cheaper flight gives back.
         */
        ChangeRefund: {
            amount: components["schemas"]["Money"];
            /** @enum {unknown} */
            refundTo: "CARD" | "AIRLINE_CREDIT" | "UNDECIDED";
        };
        /**
         * FailureReason
         * @description In every case the hold on the card is released.
         * @enum {unknown}
         */
        FailureReason: "PRICE_ROSE" | "FLIGHT_UNAVAILABLE" | "SUPPLIER_REFUSED" | "SUPPLIER_UNAVAILABLE" | "PAYMENT_FAILED";
        /**
         * Change
         * @description A purchase of other flights. Unless it is CONFIRMED, it charges nothing.
         */
        Change: {
            id: string;
            status: components["schemas"]["BookingStatus"];
            /** @description In the itinerary, from 0. */
            slice: number;
            before: components["schemas"]["Slice"];
            after: components["schemas"]["Slice"];
            cabinClass: components["schemas"]["CabinClass"] | null;
            due: components["schemas"]["Money"];
            charged: components["schemas"]["Money"] | null;
            refund: components["schemas"]["ChangeRefund"] | null;
            failureReason: components["schemas"]["FailureReason"] | null;
            /**
             * Format: date-time
             * @description In UTC.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description In UTC.
             */
            paymentDeadline: string;
        };
        /**
         * AirlineChange
         * @description It waits for the traveller’s answer, or is declined if it has `refundDueAt`.
         */
        AirlineChange: {
            /** @description To accept or decline it with. */
            id: string;
            /** @description As last agreed. `itinerary` has the new flights. */
            before: components["schemas"]["Slice"][];
            /** @description If so, it can be declined for a full refund. */
            great: boolean;
            /** @description Whether it can be accepted here. */
            acceptable: boolean;
            refundDueAt: string | null;
        };
        /**
         * Acceptance
         * @description What the traveller agreed to before paying.
         */
        Acceptance: {
            /**
             * Format: date-time
             * @description In UTC.
             */
            at: string;
            terms: boolean;
            termsUrl: string | null;
            dangerousGoods: boolean;
        };
        /** FailureDetail */
        FailureDetail: {
            /** @description A sentence for the traveller. */
            message: string;
            field: string | null;
        };
        /**
         * Cancellation
         * @description The latest attempt to cancel after confirmation.
         */
        Cancellation: {
            refund: components["schemas"]["Money"] | null;
            /**
             * @description Where the traveller gets it. An agent settles `UNDECIDED`, and a null `refund`.
             * @enum {unknown}
             */
            refundTo: "CARD" | "AIRLINE_CREDIT" | "UNDECIDED";
            penalty: components["schemas"]["Money"] | null;
            feeKept: components["schemas"]["Money"] | null;
            /** @description To spend a credit with the airline. */
            creditCodes?: string[];
            /**
             * Format: date-time
             * @description While the refund of a declined change is `IN_REVIEW`.
             */
            refundDueAt?: string;
            /** @enum {unknown} */
            state: "REQUESTED" | "REFUSED" | "REFUND_PENDING" | "REFUNDED" | "NO_REFUND" | "IN_REVIEW" | "SETTLED";
        };
        /**
         * Booking
         * @description `total` is what the traveller accepted at checkout; `charged` is what was taken, for changes too, before refunds; `refunded` has gone back or is on its way.
         */
        Booking: {
            id: string;
            status: components["schemas"]["BookingStatus"];
            /** @description Grows with every change. */
            version: number;
            total: components["schemas"]["Money"];
            breakdown: components["schemas"]["Breakdown"];
            charged: components["schemas"]["Money"] | null;
            chargedBreakdown: components["schemas"]["Breakdown"] | null;
            refunded: components["schemas"]["Money"] | null;
            reference: string | null;
            ticketNumbers: string[];
            flight: components["schemas"]["Flight"];
            /** @description The present flights. `flight` stays as it was bought. */
            itinerary: components["schemas"]["Slice"][];
            fare: components["schemas"]["Fare"];
            passengers: components["schemas"]["Passenger"][];
            /** @description The airline refused a frequent-flyer number, so none is on the tickets. */
            loyaltyRefused: boolean;
            extras: components["schemas"]["BookingExtra"][];
            /** @description The traveller’s own, oldest first. */
            changes: components["schemas"]["Change"][];
            /** @description Whether a change can be started now. */
            changeable: boolean;
            airlineChange: components["schemas"]["AirlineChange"] | null;
            contact: {
                /**
                 * @description Gets the confirmation.
                 * @example amelia@example.com
                 */
                email: string;
                /**
                 * @description With its country code.
                 * @example +442079460958
                 */
                phone: string;
            };
            acceptance: components["schemas"]["Acceptance"] | null;
            /**
             * Format: date-time
             * @description In UTC.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description In UTC.
             */
            paymentDeadline: string;
            failureReason: components["schemas"]["FailureReason"] | null;
            failureDetail: components["schemas"]["FailureDetail"] | null;
            cancellation: components["schemas"]["Cancellation"] | null;
            /** @description True unless a live supplier account made it. */
            simulated: boolean;
            /** @description It stays true when an account gets the booking. */
            boughtAsGuest: boolean;
            erasedAt: string | null;
        };
        /** BookingPage */
        BookingPage: {
            bookings: components["schemas"]["Booking"][];
            nextCursor: string | null;
        };
        /** Checkout */
        Checkout: {
            checkoutUrl: string;
            /**
             * Format: date-time
             * @description In UTC.
             */
            expiresAt: string;
        };
        /**
         * Brand
         * @description Who sells.
         */
        Brand: {
            name: string;
            legalName: string | null;
            address: string | null;
            supportEmail: string | null;
            supportPhone: string | null;
            logo: string | null;
            colour: string | null;
            termsUrl: string | null;
            privacyUrl: string | null;
            timeZone: string;
        };
        /**
         * ReceiptLine
         * @description No amount is negative. `REFUND` and `CHARGEBACK` went to the card, and a reversal undoes one.
         */
        ReceiptLine: {
            /** @enum {unknown} */
            kind: "PAYMENT" | "REFUND" | "REFUND_REVERSED" | "CHARGEBACK" | "CHARGEBACK_REVERSED";
            amount: components["schemas"]["Money"];
            /**
             * Format: date-time
             * @description In UTC.
             */
            at: string;
        };
        /**
         * Receipt
         * @description `breakdown` is of `charged`. `paid` is what is left of that after the lines.
         */
        Receipt: {
            bookingId: string;
            seller: components["schemas"]["Brand"] | null;
            reference: string | null;
            ticketNumbers: string[];
            travellers: string[];
            /** @description The present flights. `flight` stays as it was bought. */
            itinerary: components["schemas"]["Slice"][];
            charged: components["schemas"]["Money"];
            breakdown: components["schemas"]["Breakdown"];
            /** @description Oldest first. */
            lines: components["schemas"]["ReceiptLine"][];
            paid: components["schemas"]["Money"];
            status: components["schemas"]["BookingStatus"];
            cancellation: components["schemas"]["Cancellation"] | null;
            /** @description True unless a live supplier account made it. */
            simulated: boolean;
        };
        /**
         * BookingEvent
         * @description The data of a `booking` event, whose id is `version`.
         */
        BookingEvent: {
            id: string;
            status: components["schemas"]["BookingStatus"];
            /** @description Grows with every change. */
            version: number;
            total: components["schemas"]["Money"];
            breakdown: components["schemas"]["Breakdown"];
            charged: components["schemas"]["Money"] | null;
            chargedBreakdown: components["schemas"]["Breakdown"] | null;
            refunded: components["schemas"]["Money"] | null;
            reference: string | null;
            ticketNumbers: string[];
            flight: components["schemas"]["Flight"];
            /** @description The present flights. `flight` stays as it was bought. */
            itinerary: components["schemas"]["Slice"][];
            fare: components["schemas"]["Fare"];
            passengers: components["schemas"]["Passenger"][];
            /** @description The airline refused a frequent-flyer number, so none is on the tickets. */
            loyaltyRefused: boolean;
            extras: components["schemas"]["BookingExtra"][];
            /** @description The traveller’s own, oldest first. */
            changes: components["schemas"]["Change"][];
            /** @description Whether a change can be started now. */
            changeable: boolean;
            airlineChange: components["schemas"]["AirlineChange"] | null;
            contact: {
                /**
                 * @description Gets the confirmation.
                 * @example amelia@example.com
                 */
                email: string;
                /**
                 * @description With its country code.
                 * @example +442079460958
                 */
                phone: string;
            };
            acceptance: components["schemas"]["Acceptance"] | null;
            /**
             * Format: date-time
             * @description In UTC.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description In UTC.
             */
            paymentDeadline: string;
            failureReason: components["schemas"]["FailureReason"] | null;
            failureDetail: components["schemas"]["FailureDetail"] | null;
            cancellation: components["schemas"]["Cancellation"] | null;
            /** @description True unless a live supplier account made it. */
            simulated: boolean;
            /** @description It stays true when an account gets the booking. */
            boughtAsGuest: boolean;
            erasedAt: string | null;
            /** @description The paths whose cached replies are stale. */
            outdates: string[];
        };
        /**
         * CancellationQuote
         * @description The airline keeps `penalty`, and the seller keeps `feeKept`. Each is null when unknown.
         */
        CancellationQuote: {
            id: string;
            refund: components["schemas"]["Money"] | null;
            /**
             * @description Where the traveller gets it. An agent settles `UNDECIDED`, and a null `refund`.
             * @enum {unknown}
             */
            refundTo: "CARD" | "AIRLINE_CREDIT" | "UNDECIDED";
            penalty: components["schemas"]["Money"] | null;
            feeKept: components["schemas"]["Money"] | null;
            /**
             * Format: date-time
             * @description In UTC.
             */
            expiresAt: string;
        };
        /** ChangeSearch */
        ChangeSearch: {
            /** @description In `itinerary`, from 0. */
            slice: number;
            /** @description The new day, as YYYY-MM-DD. */
            date: string;
        };
        /**
         * ChangeOffer
         * @description `due` is never below zero. It and `refund` allow for the penalty and the fee.
         */
        ChangeOffer: {
            id: string;
            /** @description The one that it replaces. */
            slice: number;
            /** @description The whole itinerary after the change. */
            slices: components["schemas"]["Slice"][];
            cabinClass: components["schemas"]["CabinClass"] | null;
            due: components["schemas"]["Money"];
            penalty: components["schemas"]["Money"] | null;
            serviceFee: components["schemas"]["Money"];
            refund: components["schemas"]["ChangeRefund"] | null;
            /** @description They go with the old flights, and are not refunded. Show them before payment. */
            lostExtras: components["schemas"]["BookingExtra"][];
            /**
             * Format: date-time
             * @description In UTC.
             */
            expiresAt: string;
        };
        /** ChangeOffers */
        ChangeOffers: {
            /** @description Cheapest first. */
            offers: components["schemas"]["ChangeOffer"][];
        };
        /** NewChange */
        NewChange: {
            offerId: string;
            due: components["schemas"]["Money"];
        };
        /** CreatedChange */
        CreatedChange: {
            id: string;
            status: components["schemas"]["BookingStatus"];
            /** @description In the itinerary, from 0. */
            slice: number;
            before: components["schemas"]["Slice"];
            after: components["schemas"]["Slice"];
            cabinClass: components["schemas"]["CabinClass"] | null;
            due: components["schemas"]["Money"];
            charged: components["schemas"]["Money"] | null;
            refund: components["schemas"]["ChangeRefund"] | null;
            failureReason: components["schemas"]["FailureReason"] | null;
            /**
             * Format: date-time
             * @description In UTC.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description In UTC.
             */
            paymentDeadline: string;
            checkoutUrl: string | null;
        };
        /** AirlineChangeAnswer */
        AirlineChangeAnswer: {
            changeId: string;
        };
        /** ReviewCase */
        ReviewCase: {
            id: string;
            bookingId: string;
            /**
             * @description Later releases may add causes.
             * @enum {unknown}
             */
            cause: "ORDER_UNKNOWN" | "CAPTURE_FAILED" | "LATE_ORDER" | "UNEXPECTED_CHARGE" | "CANCELLATION_UNKNOWN" | "REFUND_UNCLEAR" | "AIRLINE_CREDIT" | "REFUND_FAILED" | "DISPUTE" | "CANCELLED_BY_SUPPLIER" | "EXTRA_REFUND" | "REFUND_DELAYED" | "RELEASE_FAILED" | "ORDER_MISSING" | "PAYMENT_MISSING" | "AIRLINE_CHANGE" | "DISPUTE_LOST" | "MAIL_UNDELIVERED" | "ORDER_REAPPEARED" | "CHANGE_UNKNOWN" | "CHANGE_CAPTURE_FAILED" | "CHANGE_UNPAID" | "CHANGE_REFUND_UNCLEAR" | "AIRLINE_CHANGE_DECLINED" | "ORDER_COST_ROSE";
            detail: string;
            /** @enum {unknown} */
            status: "OPEN" | "RESOLVED";
            /**
             * Format: date-time
             * @description In UTC.
             */
            openedAt: string;
            holdExpiresAt: string | null;
            refundDueAt: string | null;
            /** @description The hold expires, or the refund is due, within a day. */
            urgent: boolean;
            resolvedAt: string | null;
            resolution: string | null;
            /** @description Closed with a note where money may have been due. What was repaid outside the gateway is in no figure. */
            settledByHand: boolean;
            /** @description What may be done now. Each is `POST /api/admin/cases/{id}/{action}`. */
            actions: ("retry" | "attach-order" | "release" | "refund" | "resolve")[];
        };
        /** CasePage */
        CasePage: {
            cases: components["schemas"]["ReviewCase"][];
            nextCursor: string | null;
        };
        /** HistoryEntry */
        HistoryEntry: {
            /**
             * Format: date-time
             * @description In UTC.
             */
            at: string;
            /** @description `traveller:<id>`, `agent:<id>` or `system`. */
            actor: string;
            actorName: string | null;
            /** @description Later releases may add actions. */
            action: string;
            status: components["schemas"]["BookingStatus"];
            detail: string | null;
        };
        /**
         * LedgerEntry
         * @description A negative amount reverses an earlier entry of its kind.
         */
        LedgerEntry: {
            /**
             * Format: date-time
             * @description In UTC.
             */
            at: string;
            /** @description `CHARGE`, `REFUND`, `CHARGEBACK`, `COST` or `SUPPLIER_REFUND`. Later releases may add kinds. */
            kind: string;
            amount: components["schemas"]["Money"];
        };
        /** OrderedRefund */
        OrderedRefund: {
            /**
             * Format: date-time
             * @description In UTC.
             */
            at: string;
            amount: components["schemas"]["Money"];
            /** @description `DUE` until the gateway has it; then `PENDING`, `SUCCEEDED` or `FAILED`. */
            state: string;
        };
        /** BookingMail */
        BookingMail: {
            /**
             * Format: date-time
             * @description In UTC.
             */
            at: string;
            /** @description `WAITING`, `SENT`, `REFUSED` or `GIVEN_UP`. */
            state: string;
            kind: string | null;
            headline: string | null;
        };
        /**
         * StaffQuote
         * @description The traveller gets `refund`, and the supplier gives back `supplierRefund`.
         */
        StaffQuote: {
            id: string;
            refund: components["schemas"]["Money"] | null;
            /**
             * @description Where the traveller gets it. An agent settles `UNDECIDED`, and a null `refund`.
             * @enum {unknown}
             */
            refundTo: "CARD" | "AIRLINE_CREDIT" | "UNDECIDED";
            penalty: components["schemas"]["Money"] | null;
            feeKept: components["schemas"]["Money"] | null;
            /**
             * Format: date-time
             * @description In UTC.
             */
            expiresAt: string;
            fault: ("AIRLINE" | "SELLER") | null;
            /** @description If so, accepting it needs `desk.refund`. */
            faultNamed: boolean;
            supplierRefund: components["schemas"]["Money"] | null;
            supplierRefundForm: string | null;
        };
        /** CaseRecord */
        CaseRecord: {
            case: components["schemas"]["ReviewCase"];
            booking: components["schemas"]["Booking"];
            userId: string;
            /** @description False for a guest’s booking, and after an erasure. */
            hasAccount: boolean;
            /** @description The supplier’s offer that was, or will be, ordered. */
            offerId: string;
            orderId: string | null;
            refundable: components["schemas"]["Money"];
            history: components["schemas"]["HistoryEntry"][];
            cases: components["schemas"]["ReviewCase"][];
            supplier: string | null;
            cost: components["schemas"]["Money"] | null;
            ledger: components["schemas"]["LedgerEntry"][];
            refunds: components["schemas"]["OrderedRefund"][];
            mails: components["schemas"]["BookingMail"][];
            /** @description The kinds that can be sent again. */
            resendableMails: string[];
            cancellationQuote: components["schemas"]["StaffQuote"] | null;
        };
        /** BookingRecord */
        BookingRecord: {
            booking: components["schemas"]["Booking"];
            userId: string;
            /** @description False for a guest’s booking, and after an erasure. */
            hasAccount: boolean;
            /** @description The supplier’s offer that was, or will be, ordered. */
            offerId: string;
            orderId: string | null;
            refundable: components["schemas"]["Money"];
            history: components["schemas"]["HistoryEntry"][];
            cases: components["schemas"]["ReviewCase"][];
            supplier: string | null;
            cost: components["schemas"]["Money"] | null;
            ledger: components["schemas"]["LedgerEntry"][];
            refunds: components["schemas"]["OrderedRefund"][];
            mails: components["schemas"]["BookingMail"][];
            /** @description The kinds that can be sent again. */
            resendableMails: string[];
            cancellationQuote: components["schemas"]["StaffQuote"] | null;
        };
        /** FoundBooking */
        FoundBooking: {
            id: string;
            status: components["schemas"]["BookingStatus"];
            reference: string | null;
            /**
             * Format: date-time
             * @description In UTC.
             */
            createdAt: string;
            total: components["schemas"]["Money"];
            charged: components["schemas"]["Money"] | null;
            passengers: {
                givenName: string;
                familyName: string;
            }[];
            contact: {
                email: string;
                phone: string;
            };
            /** @description The present flights. */
            itinerary: components["schemas"]["Slice"][];
            openCases: number;
        };
        /** FoundBookings */
        FoundBookings: {
            bookings: components["schemas"]["FoundBooking"][];
            nextCursor: string | null;
            warnings: components["schemas"]["Warning"][];
        };
        /** ResentMail */
        ResentMail: {
            /** @description False for a repeat: the mail is on its way already. */
            queued: boolean;
        };
        /**
         * SalesTotal
         * @description `margin` is `charged`, less `refunded` and `cost`. Amounts can be negative.
         */
        SalesTotal: {
            currency: string;
            /** @description How many were charged. */
            bookings: number;
            charged: components["schemas"]["Money"];
            refunded: components["schemas"]["Money"];
            cost: components["schemas"]["Money"];
            margin: components["schemas"]["Money"];
        };
        /**
         * Sales
         * @description Each list has a row for each currency, and none where no money moved.
         */
        Sales: {
            from: string;
            to: string;
            timeZone: string;
            totals: components["schemas"]["SalesTotal"][];
            /** @description Oldest first. */
            days: {
                date: string;
                currency: string;
                /** @description How many were charged. */
                bookings: number;
                charged: components["schemas"]["Money"];
                refunded: components["schemas"]["Money"];
                cost: components["schemas"]["Money"];
                margin: components["schemas"]["Money"];
            }[];
            /** @description Most bookings first. */
            airlines: {
                airline: string;
                currency: string;
                /** @description How many were charged. */
                bookings: number;
                charged: components["schemas"]["Money"];
                refunded: components["schemas"]["Money"];
                cost: components["schemas"]["Money"];
                margin: components["schemas"]["Money"];
            }[];
            /** @description Most bookings first. */
            routes: {
                route: string;
                currency: string;
                /** @description How many were charged. */
                bookings: number;
                charged: components["schemas"]["Money"];
                refunded: components["schemas"]["Money"];
                cost: components["schemas"]["Money"];
                margin: components["schemas"]["Money"];
            }[];
            warnings: components["schemas"]["Warning"][];
        };
        /** AccountChange */
        AccountChange: {
            /** @description USER_CREATED, ROLE_GRANTED, ROLE_REVOKED, USER_DISABLED, USER_ENABLED, PASSWORD_CHANGED, PASSWORD_RESET, PROVIDER_LINKED, TOKEN_ISSUED, DATA_EXPORTED, NAME_CHANGED, EMAIL_CHANGED, EMAIL_CORRECTED, MFA_ENABLED, MFA_DISABLED, MFA_RESET, MFA_LOCKED, MFA_SKIPPED, RECOVERY_CODE_USED or RECOVERY_CODES_RENEWED. More may be added. */
            action: string;
            role: string | null;
            /**
             * Format: date-time
             * @description In UTC.
             */
            at: string;
        };
        /** Refund */
        Refund: {
            amount: components["schemas"]["Money"];
            /** @enum {unknown} */
            status: "PENDING" | "SUCCEEDED" | "FAILED";
        };
        /**
         * Payment
         * @description `refunded` is the sum of the refunds that have succeeded.
         */
        Payment: {
            /**
             * @description Not yet paid; held on the card; taken; ended with nothing taken.
             * @enum {unknown}
             */
            status: "OPEN" | "AUTHORIZED" | "CAPTURED" | "RELEASED";
            amount: components["schemas"]["Money"];
            authorized: components["schemas"]["Money"] | null;
            captured: components["schemas"]["Money"] | null;
            refunded: components["schemas"]["Money"];
            refunds: components["schemas"]["Refund"][];
            declineCode: string | null;
            holdExpiresAt: string | null;
            disputed: boolean;
        };
        /** SavedTraveller */
        SavedTraveller: {
            id: string;
            /**
             * @description `mr`, `ms`, `mrs`, `miss` or `dr`.
             * @example ms
             */
            title: string;
            /**
             * @description `m` or `f`, as the supplier requires.
             * @example f
             */
            gender: string;
            /**
             * @description As in the passport, in Latin letters: at most 40 for both names together.
             * @example Amelia
             */
            givenName: string;
            /**
             * @description As in the passport, in Latin letters: at most 40 for both names together.
             * @example Earhart
             */
            familyName: string;
            /**
             * @description YYYY-MM-DD.
             * @example 1990-01-01
             */
            bornOn: string;
            loyaltyAccounts: components["schemas"]["LoyaltyAccount"][];
        };
        /** RecentSearch */
        RecentSearch: {
            origin: string;
            destination: string;
            date: string;
            returnDate: string | null;
            /** @description Only for a multi-city trip. The flat fields then describe its first leg. */
            slices?: components["schemas"]["SearchSlice"][];
            pax: number;
            childAges: number[];
            cabinClass: components["schemas"]["CabinClass"];
            /**
             * Format: date-time
             * @description In UTC.
             */
            searchedAt: string;
        };
        /**
         * PersonalData
         * @description All that is held on a person, but for secrets.
         */
        PersonalData: {
            /**
             * Format: date-time
             * @description In UTC.
             */
            exportedAt: string;
            account: {
                id: string;
                email: string;
                emailVerified: boolean;
                displayName: string;
                roles: components["schemas"]["Role"][];
                disabled: boolean;
                mfaEnabled: boolean;
                /**
                 * Format: date-time
                 * @description In UTC.
                 */
                createdAt: string;
                pendingEmail: string | null;
                providers: {
                    issuer: string;
                    subject: string;
                }[];
                signIns: {
                    startedAt: string | null;
                    /**
                     * Format: date-time
                     * @description In UTC.
                     */
                    expiresAt: string;
                }[];
                changes: components["schemas"]["AccountChange"][];
            } | null;
            bookings: {
                id: string;
                status: components["schemas"]["BookingStatus"];
                /** @description Grows with every change. */
                version: number;
                total: components["schemas"]["Money"];
                breakdown: components["schemas"]["Breakdown"];
                charged: components["schemas"]["Money"] | null;
                chargedBreakdown: components["schemas"]["Breakdown"] | null;
                refunded: components["schemas"]["Money"] | null;
                reference: string | null;
                ticketNumbers: string[];
                flight: components["schemas"]["Flight"];
                /** @description The present flights. `flight` stays as it was bought. */
                itinerary: components["schemas"]["Slice"][];
                fare: components["schemas"]["Fare"];
                passengers: components["schemas"]["Passenger"][];
                /** @description The airline refused a frequent-flyer number, so none is on the tickets. */
                loyaltyRefused: boolean;
                extras: components["schemas"]["BookingExtra"][];
                /** @description The traveller’s own, oldest first. */
                changes: components["schemas"]["Change"][];
                /** @description Whether a change can be started now. */
                changeable: boolean;
                airlineChange: components["schemas"]["AirlineChange"] | null;
                contact: {
                    /**
                     * @description Gets the confirmation.
                     * @example amelia@example.com
                     */
                    email: string;
                    /**
                     * @description With its country code.
                     * @example +442079460958
                     */
                    phone: string;
                };
                acceptance: components["schemas"]["Acceptance"] | null;
                /**
                 * Format: date-time
                 * @description In UTC.
                 */
                createdAt: string;
                /**
                 * Format: date-time
                 * @description In UTC.
                 */
                paymentDeadline: string;
                failureReason: components["schemas"]["FailureReason"] | null;
                failureDetail: components["schemas"]["FailureDetail"] | null;
                cancellation: components["schemas"]["Cancellation"] | null;
                /** @description True unless a live supplier account made it. */
                simulated: boolean;
                /** @description It stays true when an account gets the booking. */
                boughtAsGuest: boolean;
                erasedAt: string | null;
                payment: components["schemas"]["Payment"] | null;
                changePayments: components["schemas"]["Payment"][];
                /** @description Document numbers are whole only within 10 minutes of signing in. Those of a trip that a guest bought are whole only for staff. */
                numbersMasked: boolean;
                history: {
                    /**
                     * Format: date-time
                     * @description In UTC.
                     */
                    at: string;
                    /** @description `traveller`, `agent` or `system`. */
                    by: string;
                    action: string;
                    detail: string | null;
                }[];
            }[];
            savedTravellers: components["schemas"]["SavedTraveller"][];
            recentSearches: components["schemas"]["RecentSearch"][];
        };
        /**
         * Erased
         * @description What is being erased. A repeat finds nothing.
         */
        Erased: {
            hadAccount: boolean;
            bookings: number;
        };
        /** SavedTravellers */
        SavedTravellers: {
            /** @description Oldest first. */
            travellers: components["schemas"]["SavedTraveller"][];
            /** @description The most that an account can save. */
            limit: number;
        };
        /** NewSavedTraveller */
        NewSavedTraveller: {
            /**
             * @description `mr`, `ms`, `mrs`, `miss` or `dr`.
             * @example ms
             */
            title: string;
            /**
             * @description `m` or `f`, as the supplier requires.
             * @example f
             */
            gender: string;
            /**
             * @description As in the passport, in Latin letters: at most 40 for both names together.
             * @example Amelia
             */
            givenName: string;
            /**
             * @description As in the passport, in Latin letters: at most 40 for both names together.
             * @example Earhart
             */
            familyName: string;
            /**
             * @description YYYY-MM-DD.
             * @example 1990-01-01
             */
            bornOn: string;
            /** @description Frequent-flyer numbers. Those of the quote’s `loyaltyAirlines` are sent on. */
            loyaltyAccounts?: {
                /**
                 * @description Its IATA code.
                 * @example BA
                 */
                airline: string;
                /** @example 12901014 */
                number: string;
            }[];
        };
        /** WebhookReceipt */
        WebhookReceipt: {
            received: boolean;
        };
        /** Shop */
        Shop: {
            /** @description The brand's name, or a default. */
            name: string;
            brand: components["schemas"]["Brand"] | null;
            /** @description People may buy without an account. */
            guestCheckout: boolean;
            /** @description A booking is refused without `acceptTerms`. */
            requireTerms: boolean;
        };
        /**
         * Trip
         * @description A booking. `payment` is null before checkout, or when a warning says so.
         */
        Trip: {
            id: string;
            status: components["schemas"]["BookingStatus"];
            /** @description Grows with every change. */
            version: number;
            total: components["schemas"]["Money"];
            breakdown: components["schemas"]["Breakdown"];
            charged: components["schemas"]["Money"] | null;
            chargedBreakdown: components["schemas"]["Breakdown"] | null;
            refunded: components["schemas"]["Money"] | null;
            reference: string | null;
            ticketNumbers: string[];
            flight: components["schemas"]["Flight"];
            /** @description The present flights. `flight` stays as it was bought. */
            itinerary: components["schemas"]["Slice"][];
            fare: components["schemas"]["Fare"];
            passengers: components["schemas"]["Passenger"][];
            /** @description The airline refused a frequent-flyer number, so none is on the tickets. */
            loyaltyRefused: boolean;
            extras: components["schemas"]["BookingExtra"][];
            /** @description The traveller’s own, oldest first. */
            changes: components["schemas"]["Change"][];
            /** @description Whether a change can be started now. */
            changeable: boolean;
            airlineChange: components["schemas"]["AirlineChange"] | null;
            contact: {
                /**
                 * @description Gets the confirmation.
                 * @example amelia@example.com
                 */
                email: string;
                /**
                 * @description With its country code.
                 * @example +442079460958
                 */
                phone: string;
            };
            acceptance: components["schemas"]["Acceptance"] | null;
            /**
             * Format: date-time
             * @description In UTC.
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description In UTC.
             */
            paymentDeadline: string;
            failureReason: components["schemas"]["FailureReason"] | null;
            failureDetail: components["schemas"]["FailureDetail"] | null;
            cancellation: components["schemas"]["Cancellation"] | null;
            /** @description True unless a live supplier account made it. */
            simulated: boolean;
            /** @description It stays true when an account gets the booking. */
            boughtAsGuest: boolean;
            erasedAt: string | null;
            payment: components["schemas"]["Payment"] | null;
        };
        /** HomePage */
        HomePage: {
            user: components["schemas"]["User"];
            trips?: {
                /** @enum {unknown} */
                status: "loaded" | "error";
                data: components["schemas"]["Trip"][] | null;
            };
            recentSearches?: {
                /** @enum {unknown} */
                status: "loaded" | "error";
                data: components["schemas"]["RecentSearch"][] | null;
            };
            warnings: components["schemas"]["Warning"][];
        };
        /** FlightStatus */
        FlightStatus: {
            /** @enum {unknown} */
            state: "NOT_TICKETED" | "ON_SCHEDULE" | "CHANGED" | "CANCELLED";
            /** @description The present schedule. */
            slices: components["schemas"]["Slice"][];
            changes: {
                sliceIndex: number;
                booked: components["schemas"]["Slice"];
                current: components["schemas"]["Slice"] | null;
            }[];
            checkedAt: string | null;
        };
        /** TripPage */
        TripPage: {
            booking: components["schemas"]["Booking"];
            payment?: {
                /** @enum {unknown} */
                status: "loaded" | "error";
                data: (components["schemas"]["Payment"] | null) | null;
            };
            flightStatus?: {
                /** @enum {unknown} */
                status: "loaded" | "error";
                data: components["schemas"]["FlightStatus"] | null;
            };
            warnings: components["schemas"]["Warning"][];
        };
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    getHealth: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Health"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getReadiness: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Health"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createSession: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @example ada@example.com */
                    email: string;
                    password: string;
                };
            };
        };
        responses: {
            /** @description The tokens are in HttpOnly cookies. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Session"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    registerSession: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @example ada@example.com */
                    email: string;
                    /** @description 8 to 256 characters. */
                    password: string;
                    /** @description 1 to 100 characters. */
                    displayName: string;
                };
            };
        };
        responses: {
            /** @description The tokens are in HttpOnly cookies. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Session"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createGuestSession: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The tokens are in HttpOnly cookies. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Session"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    refreshSession: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The tokens are in HttpOnly cookies. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Session"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getMe: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    logout: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    logoutAll: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    changePassword: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    currentPassword: string;
                    /** @description 8 to 256 characters. */
                    newPassword: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    requestPasswordReset: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @example ada@example.com */
                    email: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    resetPassword: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    token: string;
                    /** @description 8 to 256 characters. */
                    password: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    requestEmailVerification: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    verifyEmail: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    token: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    changeName: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description 1 to 100 characters. */
                    displayName: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    requestEmailChange: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @example ada@example.com */
                    email: string;
                    /** @description An account with no password needs a sign-in of the last 10 minutes instead. */
                    password?: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    confirmEmailChange: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    token: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    enrolMfa: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description An account with no password needs a sign-in of the last 10 minutes instead. */
                    password?: string;
                };
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MfaSecret"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    confirmMfa: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description From the app, or a recovery code. Spaces, dashes and case do not matter.
                     * @example 123 456
                     */
                    code: string;
                };
            };
        };
        responses: {
            /** @description Each works once. They are never shown again. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RecoveryCodes"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    verifyMfa: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description From the app, or a recovery code. Spaces, dashes and case do not matter.
                     * @example 123 456
                     */
                    code: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    renewRecoveryCodes: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    password?: string;
                    /**
                     * @description From the app, or a recovery code. Spaces, dashes and case do not matter.
                     * @example 123 456
                     */
                    code?: string;
                };
            };
        };
        responses: {
            /** @description Each works once. They are never shown again. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RecoveryCodes"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    disableMfa: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    password?: string;
                    /**
                     * @description From the app, or a recovery code. Spaces, dashes and case do not matter.
                     * @example 123 456
                     */
                    code?: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listProviders: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Providers"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    startProviderSignIn: {
        parameters: {
            query?: {
                /** @description A path on this site. Anything else counts as `/`. */
                returnTo?: string;
            };
            header?: never;
            path: {
                provider: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The browser goes on to `Location`. */
            303: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    finishProviderSignIn: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                provider: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The browser goes on to `Location`. */
            303: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listUsers: {
        parameters: {
            query?: {
                /** @description Part of an address, name or id. */
                q?: string;
                cursor?: string;
                /** @description 20 unless given. */
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Accounts"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Account"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listAuditEntries: {
        parameters: {
            query?: {
                cursor?: string;
                /** @description 20 unless given. */
                limit?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuditTrail"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    correctUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description 1 to 100 characters. */
                    displayName?: string;
                    /** @example ada@example.com */
                    email?: string;
                };
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Account"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    resetMfa: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Account"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    grantRole: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                /**
                 * @description `CUSTOMER`, `AGENT` or `ADMIN`.
                 * @example AGENT
                 */
                role: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Account"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    revokeRole: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                /**
                 * @description `CUSTOMER`, `AGENT` or `ADMIN`.
                 * @example AGENT
                 */
                role: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Account"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    disableUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Account"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    enableUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Account"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    register: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @example ada@example.com */
                    email: string;
                    /** @description 8 to 256 characters. */
                    password: string;
                    /** @description 1 to 100 characters. */
                    displayName: string;
                };
            };
        };
        responses: {
            /** @description Default Response */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Tokens"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    login: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @example ada@example.com */
                    email: string;
                    password: string;
                };
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Tokens"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createGuest: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Tokens"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    refresh: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    refreshToken: string;
                };
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Tokens"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listPlaces: {
        parameters: {
            query: {
                q: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Best first. */
                        places: components["schemas"]["Place"][];
                        /** @description The first may be searched without asking. */
                        certain: boolean;
                    };
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    searchFlights: {
        parameters: {
            query?: never;
            header?: {
                /** @description `respond-async` answers at once. */
                prefer?: string;
            };
            path?: never;
            cookie?: never;
        };
        /** @description Give `origin`, `destination` and `date`, or else `slices`. */
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "origin": "BOM",
                 *       "destination": "DXB",
                 *       "date": "2027-06-15",
                 *       "pax": 1
                 *     }
                 */
                "application/json": components["schemas"]["SearchRequest"];
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SearchPage"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getFlights: {
        parameters: {
            query: {
                key: string;
                offset?: number;
                /** @description 20 if absent. */
                limit?: number;
                sort?: "price" | "duration" | "departure" | "best";
                /** @description On each leg. */
                maxStops?: number;
                /** @description IATA codes, repeated or separated by commas. */
                airlines?: string[];
                maxPrice?: number;
                /** @description HH:MM, local, inclusive. The earliest departure of the first leg. */
                departAfter?: string;
                /** @description HH:MM, local, inclusive. The latest; before `departAfter`, it spans midnight. */
                departBefore?: string;
                /** @description Local times, inclusive, such as `06:00-12:00` or `22:00-05:00`. Repeat it for each leg in turn; an empty value skips a leg. */
                departs?: string[];
                /** @description As `departs`. Repeat it for each leg in turn; an empty value skips a leg. */
                arrives?: string[];
                /** @description The longest that the leg may take. Repeat it for each leg in turn; an empty value skips a leg. */
                maxMinutes?: string[];
                /** @description The airports where the leg may begin, such as `LHR,LGW`. Repeat it for each leg in turn; an empty value skips a leg. */
                origins?: string[];
                /** @description The airports where the leg may end. Repeat it for each leg in turn; an empty value skips a leg. */
                destinations?: string[];
                /** @description Only fares with a checked bag. */
                checkedBag?: boolean;
                /** @description Only fares that allow a refund, with or without a fee. */
                refundable?: boolean;
                /** @description Lists each way to fly this leg once, as the cheapest whole trip that has it. */
                leg?: number;
                /** @description The `legId` of each leg chosen so far, repeated or separated by commas. */
                chosen?: string[];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SearchPage"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    watchSearch: {
        parameters: {
            query: {
                key: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Server-sent events, the present state first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/event-stream": components["schemas"]["SearchEvent"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createQuote: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewQuote"];
            };
        };
        responses: {
            /** @description Default Response */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Quote"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getQuote: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Quote"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listExtras: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Extras"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listBookings: {
        parameters: {
            query?: {
                /** @description From `nextCursor`. */
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BookingPage"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createBooking: {
        parameters: {
            query?: never;
            header: {
                /** @description Quoted or bare. The same key and body give the same booking for 24 hours. */
                "idempotency-key": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewBooking"];
            };
        };
        responses: {
            /** @description `total` is what the traveller accepted at checkout; `charged` is what was taken, for changes too, before refunds; `refunded` has gone back or is on its way. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Booking"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    startPayment: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Checkout"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    verifyPayment: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description `total` is what the traveller accepted at checkout; `charged` is what was taken, for changes too, before refunds; `refunded` has gone back or is on its way. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Booking"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getReceipt: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description `breakdown` is of `charged`. `paid` is what is left of that after the lines. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Receipt"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getBooking: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description `total` is what the traveller accepted at checkout; `charged` is what was taken, for changes too, before refunds; `refunded` has gone back or is on its way. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Booking"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    watchBooking: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Events. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/event-stream": components["schemas"]["BookingEvent"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getCalendar: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description iCalendar. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/calendar": string;
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    quoteCancellation: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The airline keeps `penalty`, and the seller keeps `feeKept`. Each is null when unknown. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CancellationQuote"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    cancelBooking: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    cancellationQuoteId?: string;
                };
            };
        };
        responses: {
            /** @description `total` is what the traveller accepted at checkout; `charged` is what was taken, for changes too, before refunds; `refunded` has gone back or is on its way. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Booking"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    offerChanges: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ChangeSearch"];
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ChangeOffers"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createChange: {
        parameters: {
            query?: never;
            header: {
                /** @description Quoted or bare. The same key and body give the same booking for 24 hours. */
                "idempotency-key": string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewChange"];
            };
        };
        responses: {
            /** @description Default Response */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CreatedChange"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    startChangePayment: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                changeId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Checkout"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    cancelChange: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                changeId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description `total` is what the traveller accepted at checkout; `charged` is what was taken, for changes too, before refunds; `refunded` has gone back or is on its way. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Booking"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    acceptAirlineChange: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AirlineChangeAnswer"];
            };
        };
        responses: {
            /** @description `total` is what the traveller accepted at checkout; `charged` is what was taken, for changes too, before refunds; `refunded` has gone back or is on its way. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Booking"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    declineAirlineChange: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AirlineChangeAnswer"];
            };
        };
        responses: {
            /** @description `total` is what the traveller accepted at checkout; `charged` is what was taken, for changes too, before refunds; `refunded` has gone back or is on its way. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Booking"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    acceptAirlineChangeForTraveller: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AirlineChangeAnswer"];
            };
        };
        responses: {
            /** @description `total` is what the traveller accepted at checkout; `charged` is what was taken, for changes too, before refunds; `refunded` has gone back or is on its way. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Booking"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    offerChangesForTraveller: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ChangeSearch"];
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ChangeOffers"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createChangeForTraveller: {
        parameters: {
            query?: never;
            header: {
                /** @description Quoted or bare. The same key and body give the same booking for 24 hours. */
                "idempotency-key": string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewChange"];
            };
        };
        responses: {
            /** @description Default Response */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CreatedChange"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    openTripLink: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description What follows `#token=`. */
                    token: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    requestTripLink: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    reference: string;
                    /** @example ada@example.com */
                    email: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listCases: {
        parameters: {
            query?: {
                status?: "OPEN" | "RESOLVED";
                /** @description From `nextCursor`. */
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CasePage"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getCase: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CaseRecord"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getBookingRecord: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BookingRecord"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    retryCase: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description Kept in the booking’s history. */
                    note?: string;
                };
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CaseRecord"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    attachOrder: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    orderId: string;
                    /** @description Kept in the booking’s history. */
                    note?: string;
                };
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CaseRecord"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    releaseCase: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description Kept in the booking’s history. */
                    note?: string;
                };
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CaseRecord"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    refundCase: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    amount: components["schemas"]["Money"];
                    /** @description Kept in the booking’s history. */
                    note?: string;
                };
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CaseRecord"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    resolveCase: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description Kept in the booking’s history. */
                    note: string;
                };
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CaseRecord"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    searchBookings: {
        parameters: {
            query?: {
                /** @description A reference, id, e-mail address, phone, family name or ticket number. */
                q?: string;
                status?: components["schemas"]["BookingStatus"];
                /** @description Made on this day or later: YYYY-MM-DD, in the seller’s time zone. */
                from?: string;
                /** @description Made on this day or earlier. */
                to?: string;
                /** @description From `nextCursor`. */
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FoundBookings"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    resendMail: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description One of the record’s `resendableMails`; `confirmed` unless given. */
                    kind?: string;
                };
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ResentMail"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    correctContact: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    contact: {
                        email?: string;
                        phone?: string;
                    };
                };
            };
        };
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    addNote: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description Kept in the booking’s history. */
                    note: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    quoteForTraveller: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @enum {unknown} */
                    fault?: "AIRLINE" | "SELLER";
                };
            };
        };
        responses: {
            /** @description The traveller gets `refund`, and the supplier gives back `supplierRefund`. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StaffQuote"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    cancelForTraveller: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    cancellationQuoteId?: string;
                    /** @description Kept in the booking’s history. */
                    note?: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    refundBooking: {
        parameters: {
            query?: never;
            header: {
                /** @description Quoted or bare. The same key and amount refund a booking once. */
                "idempotency-key": string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    amount: components["schemas"]["Money"];
                    /** @description Kept in the booking’s history. */
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getSales: {
        parameters: {
            query?: {
                /** @description YYYY-MM-DD, in the seller’s time zone; 29 days before `to` unless given. */
                from?: string;
                /** @description The last day that counts; today unless given. */
                to?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Each list has a row for each currency, and none where no money moved. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Sales"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    exportSales: {
        parameters: {
            query?: {
                /** @description YYYY-MM-DD, in the seller’s time zone; 29 days before `to` unless given. */
                from?: string;
                /** @description The last day that counts; today unless given. */
                to?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description CSV. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    exportOwnData: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description All that is held on a person, but for secrets. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PersonalData"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    eraseOwnData: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description An account with no password needs a sign-in of the last 10 minutes instead. */
                    password?: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    exportPersonalData: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @example ada@example.com */
                    email: string;
                };
            };
        };
        responses: {
            /** @description All that is held on a person, but for secrets. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PersonalData"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    erasePersonalData: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @example ada@example.com */
                    email: string;
                };
            };
        };
        responses: {
            /** @description What is being erased. A repeat finds nothing. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Erased"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    eraseBooking: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listSavedTravellers: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SavedTravellers"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    saveTraveller: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewSavedTraveller"];
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SavedTraveller"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    replaceSavedTraveller: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewSavedTraveller"];
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SavedTraveller"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    removeSavedTraveller: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    receiveSupplierWebhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookReceipt"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    receiveDuffelWebhook: {
        parameters: {
            query?: never;
            header: {
                "x-duffel-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookReceipt"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    receiveStripeWebhook: {
        parameters: {
            query?: never;
            header: {
                "stripe-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookReceipt"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getShop: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Shop"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getHomePage: {
        parameters: {
            query?: {
                /** @description Any of trips, recentSearches, separated by commas. All unless given. */
                include?: string[];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["HomePage"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getTripPage: {
        parameters: {
            query?: {
                /** @description Any of payment, flightStatus, separated by commas. All unless given. */
                include?: string[];
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TripPage"];
                };
            };
            /** @description A problem. Branch on its `code`. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
}
