/** Focuses a control of the form once the change that brings it is on the screen. */
export function focusSoon(selector: string): void {
  setTimeout(() => document.querySelector<HTMLElement>(`main form ${selector}`)?.focus());
}
