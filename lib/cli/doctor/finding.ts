export interface Finding {
  /** A warning works but could be better. A problem makes `doctor` exit with 1. */
  level: "ok" | "warning" | "problem";
  text: string;
}

export const ok = (text: string): Finding => ({ level: "ok", text });
export const warning = (text: string): Finding => ({ level: "warning", text });
export const problem = (text: string): Finding => ({ level: "problem", text });
