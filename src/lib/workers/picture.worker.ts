import { expose } from 'comlink';
import { arrange } from '$lib/analysis/layout/arrange';
import { centralityIn, coalitionsIn } from '$lib/analysis/picture/measures';
import { strongestTies } from '$lib/analysis/picture/ties';

const api = { arrange, centralityIn, coalitionsIn, strongestTies };
export type PictureApi = typeof api;

expose(api);
