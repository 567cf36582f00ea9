export interface Finding {
  status: "pass" | "warn" | "skip" | "fail";
  message: string;
  /** What it is about, one to a line. */
  items?: string[];
  fix?: string;
}

export const pass = (message: string): Finding => ({ status: "pass", message });
export const skip = (message: string): Finding => ({ status: "skip", message });
export const warn = (message: string, fix: string): Finding => ({ status: "warn", message, fix });
export const fail = (message: string, fix: string): Finding => ({ status: "fail", message, fix });
