// The keys of each script, a row to a string, in the order of its alphabet.

const persoArabic = extraLetters => [
  'ا آ ب پ ت ٹ ث ج چ ح خ د ڈ ذ ر ڑ ز ژ س ش ص ض',
  `ط ظ ع غ ف ق ک گ ل م ن ں ${extraLetters}و ہ ھ ء ی ے ئ ؤ ۂ ۃ ۓ`,
  '◌َ ◌ِ ◌ُ ◌ّ ◌ْ ◌ٰ ◌ٖ ◌ٗ ◌ً ◌ٔ ◌٘ ۔ ، ؛ ؟',
  '۰ ۱ ۲ ۳ ۴ ۵ ۶ ۷ ۸ ۹',
];

export const keys = {
  ur: persoArabic(''),
  'pa-Arab': persoArabic('ݨ لؕ '),
  hi: [
    'अ आ इ ई उ ऊ ऋ ए ऐ ओ औ ऑ',
    '◌ा ◌ि ◌ी ◌ु ◌ू ◌ृ ◌े ◌ै ◌ो ◌ौ ◌ॉ ◌ं ◌ँ ◌ः ◌् ◌़',
    'क ख ग घ ङ च छ ज झ ञ ट ठ ड ढ ण त थ द ध न',
    'प फ ब भ म य र ल व श ष स ह क़ ख़ ग़ ज़ ड़ ढ़ फ़',
    '० १ २ ३ ४ ५ ६ ७ ८ ९ ।',
  ],
  'pa-Guru': [
    'ਅ ਆ ਇ ਈ ਉ ਊ ਏ ਐ ਓ ਔ ੳ ੲ',
    '◌ਾ ◌ਿ ◌ੀ ◌ੁ ◌ੂ ◌ੇ ◌ੈ ◌ੋ ◌ੌ ◌ਂ ◌ੰ ◌ੱ ◌੍ ◌਼',
    'ਸ ਹ ਕ ਖ ਗ ਘ ਙ ਚ ਛ ਜ ਝ ਞ ਟ ਠ ਡ ਢ ਣ ਤ ਥ ਦ ਧ ਨ',
    'ਪ ਫ ਬ ਭ ਮ ਯ ਰ ਲ ਵ ੜ ਸ਼ ਖ਼ ਗ਼ ਜ਼ ਫ਼ ਲ਼',
    '੦ ੧ ੨ ੩ ੪ ੫ ੬ ੭ ੮ ੯ ।',
  ],
};

/** Perso-Arabic marks are small, so their keys also say what they are. */
export const keyNames = {
  '◌َ': 'zabar', '◌ِ': 'zer', '◌ُ': 'pesh', '◌ّ': 'tashdid', '◌ْ': 'jazm', '◌ٰ': 'khara zabar', '◌ٖ': 'khari zer', '◌ٗ': 'ulta pesh', '◌ً': 'tanwin', '◌ٔ': 'hamza', '◌٘': 'ghunna',
};

/** A mark is shown on a dotted circle, which is not typed. */
export const typed = key => key.replace('◌', '');
