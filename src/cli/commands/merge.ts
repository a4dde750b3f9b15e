export const help = 'Usage: dna-field merge';

export async function run(): Promise<void> {
  throw new Error('Not built yet.');
}
