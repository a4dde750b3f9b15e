export const help = 'Usage: dna-field serve';

export async function run(): Promise<void> {
  throw new Error('Not built yet.');
}
