// They live with the dose rules, because reminders need them and medicines depend on reminders.
export * from "@/lib/dosing/words";
