export const IDLE_SECONDS = 30;
/** The last of them are counted down on the screen. */
export const WARNING_SECONDS = 10;

/** What a visit's QR holds. */
export const CHECK_IN_CODE = /^[\w-]{22}$/;

/** Why a kiosk cannot check in a visit that it has found. */
export type Obstacle = "otherDay" | "otherSite" | "videoVisit" | "cancelledVisit" | "seeReception";
