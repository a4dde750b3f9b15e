export const help = 'Usage: dna-field import';

export async function run(): Promise<void> {
  throw new Error('Not built yet.');
}
