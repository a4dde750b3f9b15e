import { fold } from '$lib/model/text/words';

/** English, German, French, Dutch, Spanish, Italian and Portuguese, without accents. */
const NAMES = [
  'january januar janner jaenner janvier janv januari enero gennaio janeiro',
  'february februar feber fevrier februari febrero febbraio fevereiro',
  'march marz maerz mrz mars maart mrt marzo marco',
  'april avril abril aprile',
  'may mai mei mayo maggio maio',
  'june juni juin junio giugno junho',
  'july juli juillet julio luglio julho',
  'august aout augustus agosto',
  'september septembre septiembre setiembre settembre setembro',
  'october oktober octobre octubre ottobre outubro',
  'november novembre noviembre novembro',
  'december dezember decembre diciembre dicembre dezembro',
];
/** Their full month names are taken from the device. */
const FURTHER_LANGUAGES = 'sv da nb fi pl cs ro tr el ru uk id ca ar ar-SY ar-DZ ar-MA'.split(' ');

let abbreviations: Map<string, number | undefined> | undefined;
let furtherNames: Map<string, number> | undefined;

/** From 1 to 12, for a name or its first three or more letters. */
export function monthNamed(word: string): number | undefined {
  const key = fold(word);
  return (
    (abbreviations ??= listAbbreviations()).get(key) ??
    (furtherNames ??= listFurtherNames()).get(key)
  );
}

function listAbbreviations(): Map<string, number | undefined> {
  const months = new Map<string, number | undefined>();
  NAMES.forEach((names, index) => {
    for (const name of names.split(' ')) {
      for (let length = 3; length <= name.length; length++) {
        const key = name.slice(0, length);
        // "jui" could be juin or juillet.
        months.set(key, months.has(key) && months.get(key) !== index + 1 ? undefined : index + 1);
      }
    }
  });
  return months;
}

function listFurtherNames(): Map<string, number> {
  const months = new Map<string, number>();
  for (const language of FURTHER_LANGUAGES) {
    const format = new Intl.DateTimeFormat(language, {
      day: 'numeric',
      month: 'long',
      timeZone: 'UTC',
    });
    for (let month = 1; month <= 12; month++) {
      const parts = format.formatToParts(Date.UTC(2000, month - 1));
      const name = parts.find(({ type }) => type === 'month')?.value ?? '';
      months.set(fold(name).replace(/^d(e |’)/, ''), month);
    }
  }
  return months;
}
