export const MAX_NOTE_LENGTH = 4000;
export const MAX_NOTES = 5000;
