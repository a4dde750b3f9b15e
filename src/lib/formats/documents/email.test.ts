import { expect, test } from 'vitest';
import { docxOf } from '../../../../tests/support/documents';
import { previewOf, sourceOf, sourcesOf } from '../../../../tests/support/imports';

// Invented messages.
const HEAD =
  'From: Oskar Venn <venn@example.org>\nTo: roth@example.org\nSubject: Dam\nDate: Thu, 25 Mar 2021 23:15:00 -0500\nMIME-Version: 1.0\n';
const MESSAGE = { title: 'Dam', author: 'Oskar Venn', date: '2021-03-25T23:15:00' };
const multipart = (kind: string, ...parts: string[]) =>
  `Content-Type: multipart/${kind}; boundary=${kind}\n\n${parts.map((part) => `--${kind}\n${part}\n`).join('')}--${kind}--\n`;
const attached = (name: string, type: string, bytes: Uint8Array) =>
  `Content-Type: ${type}\nContent-Disposition: attachment; filename="${name}"\nContent-Transfer-Encoding: base64\n\n${Buffer.from(bytes).toString('base64')}`;

test('attached documents and messages come in, with the date of the email', async () => {
  const forwarded = `Content-Type: message/rfc822\n\n${HEAD.replace('Dam', 'Weir')}\nThe weir is enough.`;
  const email =
    HEAD +
    multipart(
      'mixed',
      '\nSee the letter.',
      attached('letter.docx', 'application/octet-stream', docxOf(['We object.'])),
      forwarded,
    );
  expect(await previewOf({ 'a.eml': email })).toMatchObject([
    { ...MESSAGE, text: 'See the letter.', notes: 'Attachments: letter.docx' },
    { title: 'letter', date: MESSAGE.date, text: 'We object.', flags: ['Date from email'] },
    { ...MESSAGE, title: 'Weir', text: 'The weir is enough.' },
  ]);
  expect(await sourcesOf({ 'a.eml': email }, { only: ['0/0/'] })).toMatchObject([
    { format: 'DOCX' },
  ]);
});

test.each([
  [
    'HTML alone',
    'Content-Type: text/html; charset=iso-8859-1\n\n<style>p{}</style><p>Z\xfcrich objects.</p><p>Venn',
  ],
  ['an encoding that it does not name', '\nZ\xfcrich objects.\n\nVenn'],
  ['Latin-1', 'Content-Type: text/plain; charset=iso-8859-1\n\nZ\xfcrich objects.\n\nVenn'],
])('a body in %s is decoded', async (_, body) => {
  const files = { message: Buffer.from(HEAD + body, 'latin1') };
  expect(await previewOf(files)).toMatchObject([{ ...MESSAGE, text: 'Zürich objects.\n\nVenn' }]);
});

test('lines that the mail program broke are joined, and an address keeps its own', async () => {
  const line = 'We object to the dam, because it would destroy the fishing grounds of';
  const [{ text }] = await previewOf({ 'a.eml': `${HEAD}\n${line}\nthe river.\n\nVenn\nEastwick` });
  expect(text).toBe(`${line} the river.\n\nVenn\nEastwick`);
});

test('a mailbox gives each message, and a saved page its article', async () => {
  const mailbox = ['One.', 'Two.'].map(
    (body) => `From - Thu Mar 25 09:15:00 2021\n${HEAD}\n${body}\n\n`,
  );
  expect(await previewOf({ inbox: mailbox.join('') })).toMatchObject([
    { text: 'One.' },
    { text: 'Two.' },
  ]);
  const page = `From: <Saved by Blink>\nMIME-Version: 1.0\n${multipart('related', 'Content-Type: text/html\n\n<title>Dam</title><p>Words.')}`;
  expect(await sourceOf('a.mhtml', page)).toMatchObject({
    format: 'HTML',
    articles: [{ title: 'Dam', text: 'Words.' }],
  });
});

test('a message that an editor saved with other line ends is read', async () => {
  const files = { 'a.eml': `\ufeff${HEAD}\nWe object.`.replaceAll('\n', '\r') };
  expect(await previewOf(files)).toMatchObject([{ ...MESSAGE, text: 'We object.' }]);
});

test('an encrypted email is refused with the cause', async () => {
  expect((await sourceOf('a.eml', HEAD + multipart('encrypted', '\nx'))).failure).toContain(
    'encrypted',
  );
});

test.each([
  ['a.json', '{"title": "Dam", "text": "We object."}'],
  ['a.txt', '<doc id="1"><s>We object.</s><s>So do they.</s></doc>'],
  ['a.tex', '\\section{Dam} We \\emph{object} to it \\cite{venn}.'],
  [
    'a.txt',
    Buffer.from('We object to the dam. '.repeat(9)).toString('base64').replace(/.{76}/g, '$&\n'),
  ],
  ['a.txt', 'Die Fischgr=C3=BCnde w=C3=BCrden zerst=C3=B6rt.'],
  ['a.txt', 'Die FischgrÃ¼nde wÃ¼rden zerstÃ¶rt.'],
])('markup or encoded text in %s is flagged: %s', async (name, text) => {
  expect((await previewOf({ [name]: text }))[0].flags).toContain('Not plain text');
});

test('a transcript’s brackets, a formula and a link are plain text', async () => {
  const text =
    'A: <inaudible> so x=3D is "fine": yes. See https://example.org/a%20b%20c%20d <laughs>';
  expect((await previewOf({ 'a.txt': text }))[0].flags).toEqual(['No date']);
});
