/** The font files that come with the product. Each loads when a text first needs it. */
import { dataUrlBytes } from '../../values/base64';
import type { StandInFamily } from './typeface';

type Load = () => Promise<{ default: string }>;

/** The regular and bold file of each script. Noto Sans itself has Latin, Greek, Cyrillic, ₹ and Devanagari. */
const SCRIPT_FILES = {
  Latin: [
    () => import('@expo-google-fonts/noto-sans/400Regular/NotoSans_400Regular.ttf?inline'),
    () => import('@expo-google-fonts/noto-sans/700Bold/NotoSans_700Bold.ttf?inline'),
  ],
  Arabic: [
    () => import('@expo-google-fonts/noto-sans-arabic/400Regular/NotoSansArabic_400Regular.ttf?inline'),
    () => import('@expo-google-fonts/noto-sans-arabic/700Bold/NotoSansArabic_700Bold.ttf?inline'),
  ],
  Bengali: [
    () => import('@expo-google-fonts/noto-sans-bengali/400Regular/NotoSansBengali_400Regular.ttf?inline'),
    () => import('@expo-google-fonts/noto-sans-bengali/700Bold/NotoSansBengali_700Bold.ttf?inline'),
  ],
  Gujarati: [
    () => import('@expo-google-fonts/noto-sans-gujarati/400Regular/NotoSansGujarati_400Regular.ttf?inline'),
    () => import('@expo-google-fonts/noto-sans-gujarati/700Bold/NotoSansGujarati_700Bold.ttf?inline'),
  ],
  Gurmukhi: [
    () => import('@expo-google-fonts/noto-sans-gurmukhi/400Regular/NotoSansGurmukhi_400Regular.ttf?inline'),
    () => import('@expo-google-fonts/noto-sans-gurmukhi/700Bold/NotoSansGurmukhi_700Bold.ttf?inline'),
  ],
  Kannada: [
    () => import('@expo-google-fonts/noto-sans-kannada/400Regular/NotoSansKannada_400Regular.ttf?inline'),
    () => import('@expo-google-fonts/noto-sans-kannada/700Bold/NotoSansKannada_700Bold.ttf?inline'),
  ],
  Malayalam: [
    () => import('@expo-google-fonts/noto-sans-malayalam/400Regular/NotoSansMalayalam_400Regular.ttf?inline'),
    () => import('@expo-google-fonts/noto-sans-malayalam/700Bold/NotoSansMalayalam_700Bold.ttf?inline'),
  ],
  Oriya: [
    () => import('@expo-google-fonts/noto-sans-oriya/400Regular/NotoSansOriya_400Regular.ttf?inline'),
    () => import('@expo-google-fonts/noto-sans-oriya/700Bold/NotoSansOriya_700Bold.ttf?inline'),
  ],
  Tamil: [
    () => import('@expo-google-fonts/noto-sans-tamil/400Regular/NotoSansTamil_400Regular.ttf?inline'),
    () => import('@expo-google-fonts/noto-sans-tamil/700Bold/NotoSansTamil_700Bold.ttf?inline'),
  ],
  Telugu: [
    () => import('@expo-google-fonts/noto-sans-telugu/400Regular/NotoSansTelugu_400Regular.ttf?inline'),
    () => import('@expo-google-fonts/noto-sans-telugu/700Bold/NotoSansTelugu_700Bold.ttf?inline'),
  ],
} satisfies Record<string, [Load, Load]>;

/** The fonts that are tried, in this order, for a sign that Noto Sans does not have. They have one weight. */
const SIGN_FILES = {
  Mono: [() => import('@expo-google-fonts/noto-sans-mono/400Regular/NotoSansMono_400Regular.ttf?inline')],
  Symbols: [
    () => import('@expo-google-fonts/noto-sans-symbols/400Regular/NotoSansSymbols_400Regular.ttf?inline'),
  ],
  Shapes: [
    () => import('@expo-google-fonts/noto-sans-symbols-2/400Regular/NotoSansSymbols2_400Regular.ttf?inline'),
  ],
  Emoji: [() => import('@expo-google-fonts/noto-emoji/400Regular/NotoEmoji_400Regular.ttf?inline')],
  Math: [() => import('@expo-google-fonts/noto-sans-math/400Regular/NotoSansMath_400Regular.ttf?inline')],
} satisfies Record<string, [Load]>;

/** Free faces with the metrics of Windows fonts: regular, bold, italic, and bold italic. */
const STAND_IN_FILES = {
  Arimo: [
    () => import('@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf?inline'),
    () => import('@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf?inline'),
    () => import('@expo-google-fonts/arimo/400Regular_Italic/Arimo_400Regular_Italic.ttf?inline'),
    () => import('@expo-google-fonts/arimo/700Bold_Italic/Arimo_700Bold_Italic.ttf?inline'),
  ],
  Tinos: [
    () => import('@expo-google-fonts/tinos/400Regular/Tinos_400Regular.ttf?inline'),
    () => import('@expo-google-fonts/tinos/700Bold/Tinos_700Bold.ttf?inline'),
    () => import('@expo-google-fonts/tinos/400Regular_Italic/Tinos_400Regular_Italic.ttf?inline'),
    () => import('@expo-google-fonts/tinos/700Bold_Italic/Tinos_700Bold_Italic.ttf?inline'),
  ],
  Cousine: [
    () => import('@expo-google-fonts/cousine/400Regular/Cousine_400Regular.ttf?inline'),
    () => import('@expo-google-fonts/cousine/700Bold/Cousine_700Bold.ttf?inline'),
    () => import('@expo-google-fonts/cousine/400Regular_Italic/Cousine_400Regular_Italic.ttf?inline'),
    () => import('@expo-google-fonts/cousine/700Bold_Italic/Cousine_700Bold_Italic.ttf?inline'),
  ],
  Carlito: [
    () => import('@expo-google-fonts/carlito/400Regular/Carlito_400Regular.ttf?inline'),
    () => import('@expo-google-fonts/carlito/700Bold/Carlito_700Bold.ttf?inline'),
    () => import('@expo-google-fonts/carlito/400Regular_Italic/Carlito_400Regular_Italic.ttf?inline'),
    () => import('@expo-google-fonts/carlito/700Bold_Italic/Carlito_700Bold_Italic.ttf?inline'),
  ],
} satisfies Record<StandInFamily, [Load, Load, Load, Load]>;

export const SCRIPT_FAMILIES = Object.keys(SCRIPT_FILES);
export const SIGN_FAMILIES = Object.keys(SIGN_FILES);

/** One face of a family. */
export interface FaceName {
  readonly family: string;
  readonly bold: boolean;
  readonly italic: boolean;
}

export interface FontFile extends FaceName {
  readonly load: () => Promise<Uint8Array<ArrayBuffer>>;
}

export const FONT_FILES: readonly FontFile[] = Object.entries<readonly Load[]>({
  ...SCRIPT_FILES,
  ...SIGN_FILES,
  ...STAND_IN_FILES,
}).flatMap(([family, loads]) =>
  loads.map((load, at) => ({
    family,
    bold: at % 2 === 1,
    italic: at > 1,
    load: async () => dataUrlBytes((await load()).default),
  })),
);

/** The face that is nearest to a weight and a slant. The weight counts for more. */
export function nearest<T extends Omit<FaceName, 'family'>>(
  faces: readonly T[],
  { bold, italic }: Omit<FaceName, 'family'>,
): T | undefined {
  const distance = (face: T): number => 2 * Number(face.bold !== bold) + Number(face.italic !== italic);
  return faces.toSorted((a, b) => distance(a) - distance(b))[0];
}

export const fileOf = (name: FaceName): FontFile | undefined =>
  nearest(
    FONT_FILES.filter(({ family }) => family === name.family),
    name,
  );
