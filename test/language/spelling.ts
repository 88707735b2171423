// Writes numbers out as people do, from tables of its own, so that the reader is not checked against itself.

const words = (text) => ["", ...text.split(" ")];

const WRITTEN = {
  small: words("یک دو سه چهار پنج شش هفت هشت نه ده یازده دوازده سیزده چهارده پانزده شانزده هفده هجده نوزده"),
  tens: words("ده بیست سی چهل پنجاه شصت هفتاد هشتاد نود"),
  hundreds: words("صد دویست سیصد چهارصد پانصد ششصد هفتصد هشتصد نهصد"),
  thousand: "هزار",
};
const SPOKEN = {
  small: words("یک دو سه چار پنج شیش هفت هشت نه ده یازده دوازده سیزده چارده پونزده شونزده هیفده هیجده نونزده"),
  tens: WRITTEN.tens,
  hundreds: words("صد دویس سیصد چارصد پونصد شیشصد هفصد هشصد نهصد"),
  thousand: "هزار",
};
const FINGLISH = {
  small: words(
    `yek do se chahar panj shesh haft hasht noh dah yazdah davazdah sizdah chahardah punzdah shunzdah hefdah hejdah nuzdah`,
  ),
  tens: words("dah bist si chehel panjah shast haftad hashtad navad"),
  hundreds: words("sad divist sisad chaharsad punsad sheshsad haftsad hashtsad nohsad"),
  thousand: "hezar",
};
const ENGLISH_SMALL = words(
  "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen",
);
const ENGLISH = {
  small: ENGLISH_SMALL,
  tens: words("ten twenty thirty forty fifty sixty seventy eighty ninety"),
  hundreds: ENGLISH_SMALL.map((word) => `${word} hundred`),
  thousand: "thousand",
};

function spell(number, table, and) {
  const join = (head, rest) => (rest ? `${head}${and}${spell(rest, table, and)}` : head);
  if (number < 20) return table.small[number];
  if (number < 100) return join(table.tens[Math.floor(number / 10)], number % 10);
  if (number < 1000) return join(table.hundreds[Math.floor(number / 100)], number % 100);
  return join(`${spell(Math.floor(number / 1000), table, and)} ${table.thousand}`, number % 1000);
}

/** Each writes a whole number from 1 to 999,999 in words. */
export const SPELLERS = [
  (number) => spell(number, WRITTEN, " و "),
  (number) => spell(number, WRITTEN, "و "),
  (number) => spell(number, SPOKEN, " و "),
  (number) => spell(number, SPOKEN, " و"),
  (number) => spell(number, FINGLISH, " o "),
  (number) => spell(number, ENGLISH, " "),
];

export const KEYBOARDS = ["0123456789", "۰۱۲۳۴۵۶۷۸۹", "٠١٢٣٤٥٦٧٨٩"].map(
  (digits) => (text) => text.replace(/\d/g, (digit) => digits[digit]),
);
