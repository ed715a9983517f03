// How a spreadsheet spells a number again.

/** A spreadsheet keeps so many digits of a number. */
const KEPT_DIGITS = 15;
/** A narrow column may save as few of a fraction's. */
const SHOWN_DIGITS = 9;
const NUMBER = /^([-+]?)([$£€]?)(\d{1,3}(?:,\d{3})+|\d*)(?:\.(\d*))?([eE][-+]?\d+)?(%?)$/;

/** As `1.500` is fifteen hundred to a German spreadsheet. */
const GROUPED_BY_POINTS = /^\D{0,2}[1-9]\d*(?:\.\d{3})+(?:,\d+)?$/;

interface Spelling {
  amount: number;
  /** A currency's sign, or the percent sign. */
  unit: string;
  whole: string;
  fraction: string;
  isScientific: boolean;
}

/** A comma may part thousands or start the fraction, so a text can be read in two ways. */
function readings(text: string): Spelling[] {
  // Accountants write -5 as (5) or 5-, and many countries put the currency last.
  const signed = text.trim().replace(/^\((.*)\)$|^([^-]*)-$/, "-$1$2")
    .replace(/^(-?)([\d.,]+)\s?([$£€])$/, "$1$3$2");
  return [signed, signed.replace(",", ".")].flatMap((one) => {
    const found = NUMBER.exec(one);
    if (found === null) return [];
    const [, sign, currency, grouped, fraction = "", exponent = "", percent] = found;
    const whole = grouped.replaceAll(",", "");
    const amount = Number(`${sign}${whole}.${fraction}${exponent}`);
    const unit = currency + percent, isScientific = exponent !== "";
    return Number.isFinite(amount) ? [{ amount, unit, whole, fraction, isScientific }] : [];
  });
}

export function isRespeltNumber(value: string, cell: string): boolean {
  // LibreOffice may save `5 €` as `5.00 `, with only a space where the currency stood.
  const currency = /[$£€]/.exec(value)?.[0];
  if (currency !== undefined && /\d\s$/.test(cell)) return isRespeltNumber(value, cell + currency);
  // No spreadsheet adds a plus sign, brackets or leading zeros, so whoever typed them meant them.
  if (/^[\s+(]|^-?0\d|[-\s]$/.test(cell)) return false;
  const ungrouped = GROUPED_BY_POINTS.test(value) ? readings(value.replaceAll(".", "")) : [];
  return [...readings(value), ...ungrouped]
    .some((was) => readings(cell).some((now) => canBecome(was, now)));
}

function canBecome(was: Spelling, now: Spelling): boolean {
  if (was.unit !== now.unit) return false;
  const digits = (now.whole + now.fraction).replace(/^0+/, "").length;
  if (now.isScientific) return agreeTo(digits, was.amount, now.amount);
  if (now.unit === "" && now.fraction.endsWith("0")) return false;
  if (now.fraction !== "") {
    const isRounded = digits >= SHOWN_DIGITS && was.fraction.length > now.fraction.length;
    return isRounded ? agreeTo(digits, was.amount, now.amount) : was.amount === now.amount;
  }
  if (digits <= KEPT_DIGITS) return was.amount === now.amount;
  // The digits beyond those kept become zeros, by cutting or by rounding.
  const isCut = was.whole.length === now.whole.length &&
    was.whole.startsWith(now.whole.slice(0, KEPT_DIGITS));
  return /^0+$/.test(now.whole.slice(KEPT_DIGITS)) &&
    (isCut || agreeTo(KEPT_DIGITS, was.amount, now.amount));
}

/** Whether `shown` is `amount` rounded to so many digits, whichever way a half goes. */
function agreeTo(digits: number, amount: number, shown: number): boolean {
  if (amount === 0) return shown === 0;
  const lastPlace = 10 ** (Math.floor(Math.log10(Math.abs(amount))) + 1 - digits);
  return Math.abs(amount - shown) <= lastPlace / 2 + Math.abs(amount) * Number.EPSILON;
}
