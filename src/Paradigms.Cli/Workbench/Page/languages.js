// The four scripts, and which of them is in use.
import { remember } from './address.js';
import { h } from './dom.js';

const persoArabic = /\p{sc=Arab}/u;

export const languages = [
  {
    tag: 'ur', name: 'Urdu', sister: 'hi', dir: 'rtl', script: persoArabic,
    text: 'لڑکوں نے اچھی کتابیں پڑھیں اور لڑکیاں خط لکھیں گی۔', lemma: 'لکھنا',
    subjects: { 1: 'میں ہم', 2: 'تو تم', respectful: 'آپ', 3: 'وہ' },
  },
  {
    tag: 'hi', name: 'Hindi', sister: 'ur', dir: 'ltr', script: /\p{sc=Deva}/u,
    text: 'लड़कों ने अच्छी किताबें पढ़ीं और लड़कियाँ चिट्ठी लिखेंगी।', lemma: 'लिखना',
    subjects: { 1: 'मैं हम', 2: 'तू तुम', respectful: 'आप', 3: 'वह वे' },
  },
  {
    tag: 'pa-Arab', name: 'Punjabi (Shahmukhi)', sister: 'pa-Guru', dir: 'rtl', script: persoArabic,
    text: 'منڈیاں نے چنگیاں کتاباں پڑھیاں تے کڑی چٹھی لکھے گی۔', lemma: 'لکھنا',
    subjects: { 1: 'میں اسیں', 2: 'توں تسیں', 3: 'اوہ' },
  },
  {
    tag: 'pa-Guru', name: 'Punjabi (Gurmukhi)', sister: 'pa-Arab', dir: 'ltr', script: /\p{sc=Guru}/u,
    text: 'ਮੁੰਡਿਆਂ ਨੇ ਚੰਗੀਆਂ ਕਿਤਾਬਾਂ ਪੜ੍ਹੀਆਂ ਅਤੇ ਕੁੜੀ ਚਿੱਠੀ ਲਿਖੇਗੀ।', lemma: 'ਲਿਖਣਾ',
    subjects: { 1: 'ਮੈਂ ਅਸੀਂ', 2: 'ਤੂੰ ਤੁਸੀਂ', 3: 'ਉਹ' },
  },
];

let inUse = languages[0];

export const language = () => inUse;

export const tagged = tag => languages.find(known => known.tag === tag);

export function use(chosen) {
  inUse = chosen;
  remember({ lang: chosen.tag });
  dispatchEvent(new Event('language'));
}

/** The language that a text is written in. Perso-Arabic is Shahmukhi while Punjabi is in use, and otherwise Urdu. */
export const languageOf = text => [inUse, tagged(inUse.sister), ...languages].find(known => known.script.test(text));

/** A word or phrase in its own font and direction. */
export const native = (text, className) => h('bdi', { lang: languageOf(text)?.tag, class: className }, text);
