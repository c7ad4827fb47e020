// web-push 4 ships no types, and those on npm describe version 3.
declare module "web-push" {
  export function generateVAPIDKeys(): { publicKey: string; privateKey: string };

  export function encrypt(
    p256dh: string,
    auth: string,
    payload: string | Buffer,
    encoding: "aes128gcm",
  ): { cipherText: Buffer };

  export function getVapidHeaders(
    audience: string,
    subject: string,
    publicKey: string,
    privateKey: string,
    encoding: "aes128gcm",
    expiresAtSeconds?: number,
  ): { Authorization: string };
}
