import { fold } from '$lib/model/text/words';

/** Words that report speech, by language. `*` allows any ending. They are a head start: other languages' are learnt. */
const SPEECH_WORDS = {
  en: 'said says say saying told tells added adds argue* warns warned claims claimed insist* stated explain* according urged urges called calls believes believed stress* noted wrote demands demanded criticise* criticize* welcomed oppose* accuse* announces announced suggested spokes*',
  de: 'sagt* erklart* betont* fordert* warnt* kritisiert* meint* laut zufolge verlangt* lehnt* pladiert* ausserte* sprach spricht begrusst* findet halt sieht sprecher* teilte verwies appelliert* sei seien musse mussten konne durfe',
  nl: 'zegt zei zeggen zeiden aldus volgens stelt stelde vindt vinden meent pleit* waarschuw* benadruk* vreest noemt denkt woordvoer*',
  fr: 'dit declar* affirm* estime* selon expliqu* soulign* ajoute* denonc* assure* plaide* reclam* juge',
  es: 'dijo dice afirm* segun senal* asegur* explic* sostuvo advirt* agreg* anadio indico pidio portavoz',
  pt: 'disse diz defend* segundo avali* ressalt* destac* criticou alertou',
  it: 'detto dichiar* afferm* spieg* sottoline* aggiun* sostiene',
  id: 'kata katanya mengatakan ujar* menurut* tutur* ungkap* jelasnya menjelaskan menyatakan menegaskan tegas* menilai menambahkan meminta menyebut* ucap* imbuh* mengungkapkan menyampaikan',
  nordic: 'sager sier siger sagde mener menar enligt ifølge sanoo sanoi mukaan',
  slavic: 'powiedzia* mowi według uvedl* rekl* podle заяви* сказал* отмети* считает словам',
  other:
    'dedi soyledi belirtti قال وقال قالت وقالت أكد وأكد أضاف وأضاف 表示 认为 認為 指出 强调 述べ 語っ 指摘 말했* 밝혔* กล่า',
};

const SPEECH_WORD = new RegExp(
  `^(?:${fold(Object.values(SPEECH_WORDS).join(' ')).replaceAll('*', '.*').replaceAll(' ', '|')})$`,
  'u',
);

export function reportsSpeech(foldedWord: string): boolean {
  return SPEECH_WORD.test(foldedWord);
}
