/** The flight service publishes a search key's name here when it renews the key or moves it. */
export const SEARCH_KEY_NOTICES = 'search-keys';
