// Makes an archive of varied records. The same count always gives the same records.

const PUBLISHERS = [
  "Harbour Lectures",
  "Tide & Time, Inc.",
  "Université de Brest",
  "海洋研究所",
  "معهد البحار",
  "The Royal Society for the Preservation of Lighthouses and Lightships",
  "Open Water",
];
const TAGS = ["tides", "moon", "navigation", "C++", "C#", "storms", "sea birds", "charts", "salt"];
const TITLES = [
  "Why the sea breathes twice a day",
  "Reading a tide table",
  "المد والجزر في البحر الأحمر (NOAA)!",
  "潮汐と月の話",
  "Élan of the <spring> tide & other tales that are told at great length on the quay at night",
  "גאות ושפל בים התיכון?",
  "Fog",
];

export const TEXTS = {
  turns: `Dr. Smith: Good evening, and thank you all for coming out in the rain to hear
about the tides.
Mrs. O'Neil (host): We are glad to have you.
>> Is the microphone on?
>> It is.
王先生：今天的潮水很大。
李小姐：是的，我们明天再来吧。`,
  verse: `The tide goes out beyond the furthest stone,
And leaves the harbour mud to gull and crow;
    The keeper climbs his winding stair alone
    To light the lamp for those who wait below.`,
  columns: `Port        High    Height
Brest       06:12     7.10
Saint-Malo  06:58    12.25`,
  prose: `The moon pulls on the near side of the earth more than on the far side,
so the sea rises on both. The tables at https://example.org/tides?a=1&b=2
are kept by the harbour office (write to tides@example.org), and they are
right to within a few minutes.`,
  arabic: `أحمد: مساء الخير، وشكرا لحضوركم.
ليلى: هل نبدأ بجدول NOAA لعام 2024؟

הים עולה ויורד פעמיים ביום, בגלל הירח.`,
};

function dateLines(at) {
  const two = (number) => String(number).padStart(2, "0");
  const year = 2015 + at % 10, month = two(1 + at % 12), day = two(1 + at % 28);
  if (at % 50 === 7) return `DATE: Some time in the winter of ${year}, or so the keeper's log says`;
  if (at % 50 === 9) return "DATE:";
  if (at % 4 === 0) return `DATE: ${year}${month}${day}T${two(at % 24)}1500Z`;
  if (at % 4 === 1) return `BIRTH_DATE: 1950-01-01\nPUBLISHED: ${year}-${month}-${day}`;
  return at % 4 === 2
    ? `DATE: ${1 + at % 28} March ${year}`
    : `DATE: ${year}-${month}-${day}T08:00Z`;
}

/** The text of each record, by the name of its file. */
export function variedRecords(count) {
  const texts = Object.values(TEXTS);
  return Object.fromEntries(Array.from({ length: count }, (_, at) => {
    const publisher = Math.floor(at / 3) % PUBLISHERS.length;
    const speakers = [{ name: `Speaker ${at % 23}`, role: "host" }, { name: "Smith, Ann" }];
    return [
      `r${at}.st`,
      `TITLE: ${TITLES[at % TITLES.length]} ${at}
ID: R${at}
${dateLines(at)}
TYPE: ${at % 5 < 3 ? "Lecture" : "Interview"}
MINUTES: ${10 + at % 70}
TAGS: ${TAGS[at % 9]}, ${TAGS[(at + 1 + at % 4) % 9]}
SPEAKERS: ${JSON.stringify(speakers.slice(0, 1 + at % 2))}
URL: https://example.org/talks/${at}
PUBLISHER: """
Name: ${PUBLISHERS[publisher]}
Id: P-${publisher}
"""
TRANSCRIPT: """
${(at % 10 === 2 ? texts : [texts[at % texts.length]]).join("\n\n")}
"""
`,
    ];
  }));
}
