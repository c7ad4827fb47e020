export const MAX_WEBHOOKS = 10;
export const MAX_URL_LENGTH = 500;
/** The waits after each failed attempt. They add up to nearly four days. */
export const RETRY_MINUTES = [0.1, 1, 5, 30, 120, 300, 600, 1440, 1440, 1440];
export const DELIVERY_DAYS = 30;
