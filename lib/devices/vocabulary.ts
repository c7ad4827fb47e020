export const DEVICE_PATH = "/kiosk";
export const PAIRING_MINUTES = 15;
export const MAX_DEVICE_NAME = 80;
export const MAX_DEVICES = 200;
