/** Measures text with the fonts that will print it, so that every drawing of a page wraps and aligns alike. */
import type { Frame } from '../../runtime/frame';
import type { Range } from '../../syntax/source';
import { reading } from '../fonts/damage';
import { faceOf, type Face } from '../fonts/faces';
import { SCRIPT_FAMILIES, SIGN_FAMILIES, type FaceName } from '../fonts/files';
import type { MeasureText } from '../layout/canvas';
import { MM_PER_CHARACTER } from '../layout/units';
import { POINTS_PER_MM } from './paper';

/** A stretch of text in one script. A shaper must be given one script at a time. */
export interface ScriptRun {
  readonly text: string;
  readonly face: Face;
  /** In ems. */
  readonly width: number;
}

const SCRIPTS = ['Devanagari', ...SCRIPT_FAMILIES.filter((family) => family !== 'Latin')];
const letterOf = (script: string): string => `\\p{Script=${script}}`;
/** What goes on a run of a script. Arabic runs from right to left, so its words must stay in one run. */
const following = (script: string): string =>
  script === 'Arabic'
    ? `\\p{Script_Extensions=Arabic}|\\u200c|\\u200d| +(?=${letterOf(script)})`
    : `${letterOf(script)}|\\u200c|\\u200d|\\u0964|\\u0965`;
/** A group for each script that needs shaping, then one for all else. */
const RUN = new RegExp(
  [
    ...SCRIPTS.map((script) => `(${letterOf(script)}(?:${following(script)})*)`),
    `([^${SCRIPTS.map(letterOf).join('')}]+)`,
  ].join('|'),
  'gu',
);

/** A character, with the marks and joiners that follow it. */
const CLUSTER = /.[\p{M}\p{Default_Ignorable_Code_Point}]*/gsu;
/** No symbol font has these, so none is loaded to search for them. */
const IDEOGRAPH = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/u;

/** Text whose glyphs simply follow one another. It is set without kerning or ligatures, which is many times quicker. */
export const isSimple = (text: string): boolean =>
  /^[ -~\u00a0-\u00ac\u00ae-\u024f\u2010-\u2027\u20a0-\u20bf]*$/.test(text);

const MAX_NAMED = 8;
/** The family of text whose Style names no font. */
const USUAL = 'Latin';

/** A face that text is set in, and what has been measured in it. */
interface Setting {
  readonly name: FaceName;
  readonly face: Face;
  /** In ems, by character code. NaN for a character that the face lacks. */
  readonly advances: Map<number, number>;
  readonly shaped: Map<string, readonly ScriptRun[]>;
}

/** In ems. NaN if the face lacks the character. */
const advanceOf = (code: number, face: Face): number =>
  reading(face, () => {
    const { font } = face;
    return font.hasGlyphForCodePoint(code)
      ? font.glyphForCodePoint(code).advanceWidth / font.unitsPerEm
      : NaN;
  });

export class Typesetter {
  /** The faces that the text so far has needed. */
  readonly faces = new Set<Face>();
  /** The first field that is set in a font of the project. */
  projectFontUse: Range | undefined;
  /** By family, then by weight and slant. */
  private readonly settings = new Map<string, (Setting | undefined)[]>();
  private readonly missing = new Map<string, Range | undefined>();

  constructor(private readonly frame: Frame) {}

  /** The Noto families among those faces, in the order in which they are tried. */
  get fallbacks(): string[] {
    const used = new Set(Array.from(this.faces, ({ family }) => family));
    return [...SCRIPT_FAMILIES, ...SIGN_FAMILIES].filter((family) => used.has(family));
  }

  readonly measure: MeasureText = (text, { size, typeface, bold, italic }, range) => {
    const runs = this.runs(text, { family: typeface?.family, bold, italic }, range);
    return (runs.reduce((total, { width }) => total + width, 0) * size) / POINTS_PER_MM / MM_PER_CHARACTER;
  };

  /** What the face that is asked for lacks is set in a Noto font. */
  runs(text: string, wanted: Partial<FaceName>, range?: Range): readonly ScriptRun[] {
    if (!text) return [];
    const setting = this.settingOf(wanted);
    if (setting.face.path) this.projectFontUse ??= range;
    const whole = this.simple(text, setting);
    if (whole) {
      this.faces.add(whole.face);
      return [whole];
    }
    let runs = setting.shaped.get(text);
    if (!runs) {
      const found = text.replace(/\p{Cc}/gu, ' ').matchAll(RUN);
      runs = [...found].flatMap(([piece, ...groups]) =>
        this.shape(piece, SCRIPTS[groups.findIndex(Boolean)], setting, range),
      );
      setting.shaped.set(text, runs);
    }
    return runs;
  }

  /** Gives one warning for all the characters that no font has. */
  warnOfMissing(): void {
    const [range] = this.missing.values();
    const named = [...this.missing.keys()].slice(0, MAX_NAMED).map((character) => {
      const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
      return `${character} (U+${code})`;
    });
    if (named.length === 0) return;
    const more = this.missing.size > MAX_NAMED ? ` and ${this.missing.size - MAX_NAMED} more` : '';
    const hint = `Pages can show Latin, Greek, Cyrillic, ${SCRIPTS.join(', ')}, signs and emoji.`;
    this.frame.runtime.warn(
      'missing-glyph',
      `No font has ${named.join(', ')}${more}, so a PDF shows a box instead.`,
      range,
      hint,
    );
  }

  private settingOf({ family = USUAL, bold = false, italic = false }: Partial<FaceName>): Setting {
    const at = Number(bold) + 2 * Number(italic);
    const known = this.settings.get(family)?.[at];
    if (known) return known;
    // Waiting for a face starts the pages again, so the usual font's bold is not left until a total at the end.
    if (family === USUAL) faceOf({ family, bold: !bold, italic }, this.frame);
    const name = { family, bold, italic };
    const setting = { name, face: faceOf(name, this.frame), advances: new Map(), shaped: new Map() };
    const ofFamily = this.settings.get(family) ?? [];
    ofFamily[at] = setting;
    this.settings.set(family, ofFamily);
    return setting;
  }

  /** Undefined unless the text is simple and the face has all of it. */
  private simple(text: string, { face, advances }: Setting): ScriptRun | undefined {
    if (!isSimple(text)) return undefined;
    let width = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      let advance = advances.get(code);
      if (advance === undefined) advances.set(code, (advance = advanceOf(code, face)));
      width += advance;
    }
    return Number.isNaN(width) ? undefined : { text, face, width };
  }

  /** Text of one script, divided where a character needs another font. */
  private shape(
    text: string,
    script: string | undefined,
    setting: Setting,
    range: Range | undefined,
  ): ScriptRun[] {
    const families = [SCRIPT_FAMILIES.find((family) => family === script) ?? USUAL, ...SIGN_FAMILIES];
    const pieces: { text: string; setting: Setting }[] = [];
    for (const [cluster] of text.matchAll(CLUSTER)) {
      const [found, last] = [this.settingFor(cluster, setting, families, range), pieces.at(-1)];
      if (last?.setting === found) last.text += cluster;
      else pieces.push({ text: cluster, setting: found });
    }
    return pieces.map(({ text: piece, setting: found }) => {
      const { face } = found;
      this.faces.add(face);
      const shaped = (): number => face.font.layout(piece).advanceWidth / face.font.unitsPerEm;
      return this.simple(piece, found) ?? { text: piece, face, width: reading(face, shaped) };
    });
  }

  /** The first that has all of a cluster: its own, or one in `families`. If none has, what the first of those lacks is noted. */
  private settingFor(
    cluster: string,
    own: Setting,
    families: readonly string[],
    range: Range | undefined,
  ): Setting {
    const characters = Array.from(cluster.replace(/\p{Default_Ignorable_Code_Point}/gu, ''));
    const absentFrom = ({ face }: Setting): string[] =>
      characters.filter((character) => Number.isNaN(advanceOf(character.codePointAt(0) ?? 0, face)));
    if (absentFrom(own).length === 0) return own;
    const usual = this.settingOf({ ...own.name, family: families[0] });
    for (const family of IDEOGRAPH.test(cluster) ? families.slice(0, 1) : families) {
      const setting = this.settingOf({ ...own.name, family });
      if (absentFrom(setting).length === 0) return setting;
    }
    for (const character of absentFrom(usual))
      if (!this.missing.has(character)) this.missing.set(character, range);
    return usual;
  }
}
