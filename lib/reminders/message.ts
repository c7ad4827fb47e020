/** One dose that a notification stands for. */
export interface NotifiedDose {
  id: string;
  dueAt: number;
  closesAt: number;
  snoozesLeft: number;
  /** Its line in the notification. Only where the person has turned names on. */
  line?: string;
}

export interface DoseNotice {
  kind: "dose";
  accountId: string;
  patientId: string;
  /** The moment of this ring. A push that is delivered twice carries the same one. */
  ringAt: number;
  vibrate: boolean;
  doses: NotifiedDose[];
  /** Doses that did not fit into the push. If there are any, only the app can answer. */
  more: number;
}

export interface PlainNotice {
  kind: "test" | "account";
  accountId: string;
}

/** A line of the inbox. */
export interface InboxNotice {
  kind: "notice";
  accountId: string;
  patientId: string | null;
  /** The same in a push that is delivered twice. */
  noticeId: string;
  /** It takes the place of an earlier one, and makes no sound. */
  silent: boolean;
  /** An alert that can be answered with "I'm on it". */
  alertId?: string;
  /** The notice is true only while this visit is still to come at this time. */
  visit?: { id: string; start: number; revision: number; isReminder: boolean };
}

/** A push's plaintext, in the Declarative Web Push shape. */
export interface PushMessage {
  web_push: 8030;
  notification: {
    title: string;
    body: string;
    lang: string;
    navigate: string;
    tag: string;
    /** `deliveryId` is what the worker reports back once it has shown the notification. */
    data: (DoseNotice | PlainNotice | InboxNotice) & { deliveryId?: string };
  };
}
