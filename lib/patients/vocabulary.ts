/** What a managed patient still decides: where they are, and how their own phone rings. */
export const OWN_SETTINGS: readonly string[] = [
  "timeZone",
  "ringSeconds",
  "vibrate",
  "readAloud",
  "simpleMode",
  "namesInNotifications",
];
