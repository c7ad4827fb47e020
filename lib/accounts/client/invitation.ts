// An invitation's QR opens `/people/join#123456`, and the clinic's `/people/claim#CODE`. Someone
// who must first sign in or sign up is brought back to it afterwards. The fragment never reaches a
// server.

const KEY = "careloop-invitation";

export function invitationInAddress(): string {
  return /^#(\d{6})$/.exec(location.hash)?.[1] ?? "";
}

export function claimInAddress(fragment: string = location.hash): string {
  return /^#(\w{4}(-\w{4}){3})$/.exec(fragment)?.[1] ?? "";
}

/** In local storage, because a sign-up by mail goes on in another tab. */
export function keepInvitation(): void {
  if (invitationInAddress() || claimInAddress()) localStorage.setItem(KEY, location.hash);
}

/** The fragment that was kept, or nothing. */
export function takeInvitation(): string {
  const fragment = localStorage.getItem(KEY) ?? "";
  localStorage.removeItem(KEY);
  return fragment;
}
