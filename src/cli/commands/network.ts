export const help = 'Usage: dna-field network';

export async function run(): Promise<void> {
  throw new Error('Not built yet.');
}
