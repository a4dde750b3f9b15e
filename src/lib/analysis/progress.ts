/** Told how far a long computation has come, from 0 to 1. */
export type Report = (fraction: number) => void;

export const UNREPORTED: Report = () => undefined;
