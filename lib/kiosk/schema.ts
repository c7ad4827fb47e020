import { z } from "zod";
import { instant, localDate, text } from "@/lib/platform/http/fields";
import { MAX_LENGTH } from "@/lib/registry/vocabulary";

export const proofSchema = z.union(
  [
    z.object({ code: text(100).min(1).describe("What the visit's QR holds") }),
    z.object({ cardNumber: text(MAX_LENGTH.card).min(1), birthDate: localDate }),
  ],
  "Send a code, or a cardNumber and a birthDate",
);

export const ticketSchema = z.object({
  ticket: z.string(),
  waitMinutes: z.int().describe("An estimate, in steps of five"),
});

/** It is read in a public room, so it names no service and gives contact details in part only. */
export const arrivalSchema = z.object({
  pass: z.string().describe("Lets this kiosk check this visit in, for five minutes"),
  name: z.string(),
  phone: z.string().nullable(),
  email: z.string().nullable(),
  address: z.string().nullable(),
  start: instant,
  practitioner: z.string(),
  checkedIn: ticketSchema.nullable(),
});

export const checkInSchema = z.object({
  pass: text(400).min(1),
  areDetailsRight: z.boolean().describe("If not, reception is asked to go over them"),
});

export const boardSchema = z.object({
  called: z
    .array(z.object({ ticket: z.string(), room: z.string().nullable(), calledAt: instant }))
    .describe("The latest first"),
  waiting: z.array(z.string()).describe("Tickets, in the order of their visits"),
});

export type Proof = z.infer<typeof proofSchema>;
export type Ticket = z.infer<typeof ticketSchema>;
export type Arrival = z.infer<typeof arrivalSchema>;
export type CheckIn = z.infer<typeof checkInSchema>;
export type Board = z.infer<typeof boardSchema>;
