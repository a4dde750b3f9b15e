import { expose } from 'comlink';
import { hashPassword, verifyPassword } from '$lib/formats/dna/passwords';

const api = { hashPassword: (password: string): string => hashPassword(password), verifyPassword };
export type PasswordApi = typeof api;
expose(api);
