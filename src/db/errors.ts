import { DrizzleQueryError } from "drizzle-orm";

/** The driver's own error. Drizzle's wrapper says only which query failed, and lists its parameters. */
export function driverError(error: unknown): Error & { code?: string } {
  if (error instanceof DrizzleQueryError) return driverError(error.cause);
  return error instanceof Error ? error : new Error(String(error));
}
