import { UserError } from '$lib/model/errors';
import { counted } from '$lib/model/text/words';
import { LIMITS } from './limits';
import type { ZipEntry } from './zip';

// What a project file travels in: a zip, the age encryption format, or both.

export interface Wrapping {
  readonly zip: boolean;
  readonly passphrase?: string;
}

export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** Gives the passphrase, or throws to give up. */
export type AskPassphrase = (wasWrong: boolean) => Promise<string>;

const AGE_HEADER = 'age-encryption.org/v1\n';
const AGE_ARMOUR = '-----BEGIN AGE ENCRYPTED FILE-----';
/** scrypt at 2¹⁷ needs 128 MB, which a tablet can spare. The age program's own 2¹⁸ is read too. */
const WORK_FACTOR = 17;
const PROJECT_NAME = /\.dna(\.(zip|age))*$|\.age$/i;

function startOf(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes.subarray(0, 200));
}

export function isEncrypted(bytes: Uint8Array): boolean {
  const start = startOf(bytes);
  return start.startsWith(AGE_HEADER) || start.trimStart().startsWith(AGE_ARMOUR);
}

/** Zips first, since encrypted bytes do not shrink. */
export async function wrap(file: NamedBytes, { zip, passphrase }: Wrapping): Promise<NamedBytes> {
  let { name, bytes } = file;
  if (zip) {
    const { zipSync } = await import('fflate');
    bytes = zipSync({ [name]: bytes }) as NamedBytes['bytes'];
    name = `${name.replace(/\.dna$/, '')}.zip`;
  }
  if (passphrase) {
    const encrypter = new (await import('age-encryption')).Encrypter();
    encrypter.setPassphrase(passphrase.normalize());
    encrypter.setScryptWorkFactor(WORK_FACTOR);
    bytes = (await encrypter.encrypt(bytes)) as NamedBytes['bytes'];
    name = `${name}.age`;
  }
  return { name, bytes };
}

/**
 * Takes off encryption, and any zip that holds one project. Other bytes come back as they are, such
 * as a zip of documents. `isProject` knows a project file by its content.
 */
export async function unwrap(
  bytes: Uint8Array,
  isProject: (bytes: Uint8Array) => boolean,
  askPassphrase?: AskPassphrase,
): Promise<Uint8Array> {
  let [content, plain] = [bytes, bytes];
  // Each zip may be encrypted, and a zip can be made to hold itself.
  for (let layer = 0; layer <= 2 * LIMITS.zipDepth; layer++) {
    if (isProject(content)) return content;
    if (isEncrypted(content)) plain = content = await decrypt(content, askPassphrase);
    else {
      const entry = await likelyProjectIn(content);
      if (!entry) break;
      content = entry.read();
      // Whatever is wrong with a file that is named as a project, its reader can tell best.
      if (PROJECT_NAME.test(entry.name)) plain = content;
    }
  }
  return plain;
}

async function likelyProjectIn(bytes: Uint8Array): Promise<ZipEntry | undefined> {
  if (!startOf(bytes).startsWith('PK')) return undefined;
  const { isZip, openZip } = await import('./zip');
  const entries = isZip(bytes) ? openZip(bytes) : [];
  const named = entries.filter(({ name }) => PROJECT_NAME.test(name));
  if (named.length > 1) {
    throw new UserError(
      `The zip holds ${counted(named.length, 'project')}. Nothing was changed. Unpack it, then open them one by one.`,
    );
  }
  return entries.length === 1 ? entries[0] : named[0];
}

async function decrypt(bytes: Uint8Array, ask: AskPassphrase | undefined): Promise<Uint8Array> {
  if (!ask) throw new UserError('The file is encrypted, and needs its passphrase.');
  const { armor, Decrypter } = await import('age-encryption');
  const binary = startOf(bytes).startsWith(AGE_HEADER)
    ? bytes
    : await orDamaged(async () => armor.decode(new TextDecoder().decode(bytes)));
  if (/^-> (?!scrypt )\S+ /m.test(startOf(binary))) {
    throw new UserError(
      'The file is encrypted for a key, not with a passphrase. Nothing was changed. Decrypt it with the age program first.',
    );
  }
  for (let wasWrong = false; ; wasWrong = true) {
    const passphrase = await ask(wasWrong);
    const decrypter = new Decrypter();
    for (const form of formsOf(passphrase)) decrypter.addPassphrase(form);
    const content = await orDamaged(() =>
      decrypter.decrypt(binary).catch((error: Error) => {
        if (error.message.startsWith('no identity matched')) return undefined;
        throw error;
      }),
    );
    if (content) return content;
  }
}

/** Keyboards differ in how they compose accents, and a tablet's adds a space after the last word. */
function formsOf(passphrase: string): Set<string> {
  const composed = passphrase.normalize();
  return new Set([composed, passphrase, composed.trim(), `${composed.trim()} `]);
}

async function orDamaged<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    throw new UserError(
      'The encrypted file is damaged or cut off. Nothing was changed. Ask for it again.',
      { cause },
    );
  }
}
