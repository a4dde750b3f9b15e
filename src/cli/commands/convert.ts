export const help = 'Usage: dna-field convert';

export async function run(): Promise<void> {
  throw new Error('Not built yet.');
}
