import { expose } from 'comlink';
import { capture, findMatches } from '$lib/model/text/patterns';

const api = { findMatches, capture, ready: (): true => true };
export type RegexApi = typeof api;

expose(api);
