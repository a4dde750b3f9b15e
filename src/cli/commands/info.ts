export const help = 'Usage: dna-field info';

export async function run(): Promise<void> {
  throw new Error('Not built yet.');
}
