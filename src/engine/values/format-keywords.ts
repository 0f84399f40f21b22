import { durationUnitNamed, type DurationUnit } from './clock';
import { nameKey, remembering } from './names';

/** What a `Format` string asks for. A keyword that does not suit a value's type has no effect on it. */
export interface Format {
  readonly comma?: boolean;
  readonly decimals?: number;
  /** Whether a zero shows. */
  readonly zero?: boolean;
  readonly signed?: boolean;
  readonly bracketed?: boolean;
  /** A negative figure takes `-` rather than `(-)`. */
  readonly minus?: boolean;
  readonly percentage?: boolean;
  readonly millions?: boolean;
  readonly side?: boolean;
  /** Whether a currency or unit symbol shows. */
  readonly symbol?: boolean;
  readonly baseSymbol?: boolean;
  readonly forex?: boolean;
  /** The part of a compound unit to start from; blank for the smallest. */
  readonly tailUnit?: string;
  readonly shortForm?: boolean;
  /** Whether the parts of a compound quantity that are zero are left out. */
  readonly compact?: boolean;
  readonly secondary?: boolean;
  readonly date?: 'universal' | 'short' | 'long' | 'month';
  readonly separator?: string;
  readonly only?: 'date' | 'time';
  readonly twelveHour?: boolean;
  readonly prefixHalf?: boolean;
  readonly seconds?: boolean;
  readonly milliseconds?: boolean;
  /** The units in which a duration or due date is stated. */
  readonly spans?: readonly DurationUnit[];
  /** The words for Yes and No. */
  readonly logical?: readonly [string, string];
  /** The unrecognised keywords, as written. */
  readonly unknown: readonly string[];
}

type Setting = Partial<Format>;

const KEYWORDS: readonly (readonly [spellings: string, setting: Setting])[] = [
  ['Comma|Commas', { comma: true }],
  ['No Comma|No Commas', { comma: false }],
  ['Zero', { zero: true }],
  ['No Zero|No Zeros', { zero: false }],
  ['Positive|Signed', { signed: true }],
  ['Bracketed|Brackets', { bracketed: true }],
  ['Minus', { minus: true }],
  ['Percentage|Percent', { percentage: true }],
  ['No Percentage|No Percent', { percentage: false }],
  ['Millions|In Millions', { millions: true }],
  ['No Decimals|No Decimal', { decimals: 0 }],
  ['DrCr|CrDr|Dr/Cr', { side: true }],
  ['No DrCr', { side: false }],
  ['Symbol|Symbols|Currency|Units|Unit', { symbol: true }],
  ['No Symbol|No Symbols|No Units|No Unit', { symbol: false }],
  ['All Symbols', { symbol: true, baseSymbol: true }],
  ['Show Base Symbol', { baseSymbol: true }],
  ['No Show Base Symbol', { baseSymbol: false }],
  ['Forex', { forex: true }],
  ['No Forex', { forex: false }],
  ['Short Form', { shortForm: true }],
  ['Compact', { compact: true }],
  ['No Compact', { compact: false }],
  ['Secondary', { secondary: true }],
  ['Universal Date', { date: 'universal' }],
  ['Short Date', { date: 'short' }],
  ['Long Date', { date: 'long' }],
  ['Month Beginning|Month Ending', { date: 'month' }],
  ['Date Only', { only: 'date' }],
  ['Time Only', { only: 'time' }],
  ['12 Hour', { twelveHour: true }],
  ['24 Hour', { twelveHour: false }],
  ['Prefix AMPM', { twelveHour: true, prefixHalf: true }],
  ['With Seconds|With Secs', { seconds: true }],
  ['With Milliseconds|With Millisecs|Milliseconds', { seconds: true, milliseconds: true }],
  ['YMD', { spans: ['years', 'months', 'days'] }],
  ['HMS', { spans: ['hours', 'minutes', 'seconds'] }],
  ['Yes|No|Yes No', { logical: ['Yes', 'No'] }],
  ['True|False|True False', { logical: ['True', 'False'] }],
  ['On|Off|On Off', { logical: ['On', 'Off'] }],
];

/** The usual spelling of each keyword that takes no argument. */
export const FORMAT_KEYWORDS = KEYWORDS.map(([spellings]) => spellings.replace(/\|.*/, ''));

const SETTINGS = new Map(
  KEYWORDS.flatMap(([spellings, setting]) =>
    spellings.split('|').map((word) => [nameKey(word), setting] as const),
  ),
);

const MOST_DECIMALS = 20;

function settingOf(keyword: string): Setting | undefined {
  const colon = keyword.indexOf(':');
  const key = nameKey(colon < 0 ? keyword : keyword.slice(0, colon));
  const argument =
    colon < 0
      ? ''
      : keyword
          .slice(colon + 1)
          .trim()
          .replace(/^(["'])(.*)\1$/, '$2');
  if (key === 'tailunits' || key === 'tailunit') return { tailUnit: argument };
  if (key === 'separator') return { separator: argument.slice(0, 8) };
  // A negative count asks for as many places as the figure has.
  if (/^decimals?-\d+$/.test(key + argument)) return { decimals: undefined };
  const places = /^decimals?(\d*)$/.exec(key + argument)?.[1];
  if (places !== undefined) return { decimals: places ? Math.min(Number(places), MOST_DECIMALS) : 2 };
  const span = key.length > 1 ? durationUnitNamed(key) : undefined;
  if (span) return span === 'seconds' ? { spans: [span], seconds: true } : { spans: [span] };
  return SETTINGS.get(key);
}

/** Reads comma-separated keywords, such as `NoZero, Decimals:1`. Of two that disagree, the later wins. */
export const parseFormat = remembering((text): Format => {
  const unknown: string[] = [];
  let format: Format = { unknown };
  for (const keyword of text.match(/(?:'[^']*'|"[^"]*"|[^,])+/g) ?? []) {
    const setting = settingOf(keyword);
    const spans = setting?.spans && [...new Set([...(format.spans ?? []), ...setting.spans])];
    if (setting) format = { ...format, ...setting, ...(spans && { spans }) };
    else if (keyword.trim()) unknown.push(keyword.trim());
  }
  return format;
});
