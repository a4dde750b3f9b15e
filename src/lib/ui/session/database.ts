import { Database } from '$lib/db/database';

/** This tab's one connection. */
export const db = new Database();
