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
        /** Sign in as a guest, who may only search */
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
        Permission: "flight.search" | "booking.create" | "booking.read" | "booking.cancel" | "account.manage" | "review.read" | "review.act" | "user.read" | "user.manage";
        /** User */
        User: {
            id: string;
            displayName: string;
            email: string | null;
            emailVerified: boolean;
            guest: boolean;
            /** @description Without one, a password is set by a reset. */
            hasPassword: boolean;
            roles: components["schemas"]["Role"][];
            permissions: components["schemas"]["Permission"][];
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
        /** WebhookReceipt */
        WebhookReceipt: {
            received: boolean;
        };
        /**
         * BookingStatus
         * @enum {unknown}
         */
        BookingStatus: "PENDING_PAYMENT" | "TICKETING" | "CONFIRMED" | "FAILED" | "EXPIRED" | "NEEDS_REVIEW" | "CANCELLING" | "CANCELLED";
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
         * @description One direction of a journey.
         */
        Slice: {
            durationMinutes: number;
            stops: number;
            /** @description The local day of arrival less that of departure: 1 is the next day. */
            dayChange: number;
            segments: components["schemas"]["Segment"][];
        };
        /**
         * CabinClass
         * @enum {unknown}
         */
        CabinClass: "ECONOMY" | "PREMIUM_ECONOMY" | "BUSINESS" | "FIRST";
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
        };
        /**
         * Flight
         * @description The flat fields describe the way out and the cheapest fare.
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
             * @description As in the passport, in at most 20 Latin letters.
             * @example Amelia
             */
            givenName: string;
            /**
             * @description As in the passport, in at most 20 Latin letters.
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
        };
        /**
         * FailureReason
         * @description In every case the hold on the card is released.
         * @enum {unknown}
         */
        FailureReason: "PRICE_ROSE" | "FLIGHT_UNAVAILABLE" | "SUPPLIER_REFUSED" | "SUPPLIER_UNAVAILABLE" | "PAYMENT_FAILED";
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
            /** @enum {unknown} */
            state: "REQUESTED" | "REFUSED" | "REFUND_PENDING" | "REFUNDED" | "NO_REFUND" | "IN_REVIEW" | "SETTLED";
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
            charged: components["schemas"]["Money"] | null;
            reference: string | null;
            ticketNumbers: string[];
            flight: components["schemas"]["Flight"];
            fare: components["schemas"]["Fare"];
            passengers: components["schemas"]["Passenger"][];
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
            cancellation: components["schemas"]["Cancellation"] | null;
            /** @description True unless a live supplier account made it. */
            simulated: boolean;
            payment: components["schemas"]["Payment"] | null;
        };
        /** RecentSearch */
        RecentSearch: {
            origin: string;
            destination: string;
            date: string;
            returnDate: string | null;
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
         * Warning
         * @description Something that is missing from an otherwise good answer.
         */
        Warning: {
            code: string;
            message: string;
            section?: string;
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
        /**
         * Booking
         * @description `total` is what the traveller accepted; `charged` is what was taken, before refunds.
         */
        Booking: {
            id: string;
            status: components["schemas"]["BookingStatus"];
            /** @description Grows with every change. */
            version: number;
            total: components["schemas"]["Money"];
            charged: components["schemas"]["Money"] | null;
            reference: string | null;
            ticketNumbers: string[];
            flight: components["schemas"]["Flight"];
            fare: components["schemas"]["Fare"];
            passengers: components["schemas"]["Passenger"][];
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
            cancellation: components["schemas"]["Cancellation"] | null;
            /** @description True unless a live supplier account made it. */
            simulated: boolean;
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
