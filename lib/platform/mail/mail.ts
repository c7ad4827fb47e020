import { createTransport } from "nodemailer";
import { config } from "@/lib/platform/config/config";

export interface Mail {
  to: string;
  subject: string;
  /** Plain text only, so that nothing in it can turn into markup. */
  text: string;
}

const PATIENCE = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 20_000 };

export function canSendMail(): boolean {
  return config.smtpUrl !== undefined;
}

/** nodemailer ignores other options beside a URL, so the time limits go into it. */
function transportUrl(smtpUrl: string): string {
  const url = new URL(smtpUrl);
  for (const [name, ms] of Object.entries(PATIENCE)) {
    if (!url.searchParams.has(name)) url.searchParams.set(name, String(ms));
  }
  return url.href;
}

export async function sendMail({ to, subject, text }: Mail): Promise<void> {
  if (!config.smtpUrl) throw new Error("SMTP_URL is not set.");
  const from = config.mailFrom ?? `Careloop <careloop@${new URL(config.appUrl).hostname}>`;
  await createTransport(transportUrl(config.smtpUrl)).sendMail({
    from,
    // As an object it is one recipient; a string would be parsed as a list.
    to: { name: "", address: to },
    subject,
    text,
    headers: { "Auto-Submitted": "auto-generated" },
  });
}
