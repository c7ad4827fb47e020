/** A font family in an npm package. All are under the SIL Open Font License 1.1. */
export interface Family {
  package: string;
  /** The path in the package of one subset's file. */
  file(subset: string, bold: boolean): string;
  /** The subsets that are used, of those in the package's unicode.json. Null: it has one file. */
  subsets: RegExp | null;
}

const NUMBERED = /^\d+$/;

function variable(name: string, subsets: RegExp): Family {
  const file = (subset: string): string => `files/${name}-${subset}-wght-normal.woff2`;
  return { package: `@fontsource-variable/${name}`, file, subsets };
}

/** These have no bold. */
function regularOnly(name: string, subsets: RegExp): Family {
  const file = (subset: string): string => `files/${name}-${subset}-400-normal.woff2`;
  return { package: `@fontsource/${name}`, file, subsets };
}

/** The app's own typeface. */
export const HOUSE = variable("atkinson-hyperlegible-next", /^latin/);

/** Whole files, because the subsets for the web lack most combining marks. */
export const EUROPEAN: Family = {
  package: "@expo-google-fonts/noto-sans",
  file: (_, bold) => (bold ? "700Bold/NotoSans_700Bold.ttf" : "400Regular/NotoSans_400Regular.ttf"),
  subsets: null,
};

export const EMOJI = regularOnly("noto-emoji", NUMBERED);

export const MATHS: Family = {
  package: "@fontsource/noto-sans-math",
  file: () => "files/noto-sans-math-latin-400-normal.woff2",
  subsets: null,
};

export const JAPANESE = variable("noto-sans-jp", NUMBERED);
export const KOREAN = variable("noto-sans-kr", NUMBERED);
export const EAST_ASIAN = [
  variable("noto-sans-sc", NUMBERED),
  variable("noto-sans-tc", NUMBERED),
  JAPANESE,
  variable("noto-sans-hk", NUMBERED),
  KOREAN,
];

/** Unicode's names. The package and its subset are named after the script. */
const VARIABLE_SCRIPTS = [
  ...["Arabic", "Hebrew", "Syriac", "Thaana", "Adlam", "Armenian", "Georgian", "Ethiopic"],
  ...["Devanagari", "Bengali", "Gurmukhi", "Gujarati", "Oriya", "Ol_Chiki", "Meetei_Mayek"],
  ...["Tamil", "Telugu", "Kannada", "Malayalam", "Sinhala", "Thai", "Lao", "Khmer", "Myanmar"],
  ...["Tibetan", "Cherokee", "Canadian_Aboriginal"],
];
const REGULAR_SCRIPTS = ["Tifinagh", "Nko", "Mongolian", "Yi"];

export const BY_SCRIPT = [...VARIABLE_SCRIPTS, ...REGULAR_SCRIPTS].map((script) => {
  const subset = script.toLowerCase().replace("_", "-");
  const name = `noto-${script === "Tibetan" ? "serif" : "sans"}-${subset}`;
  const make = REGULAR_SCRIPTS.includes(script) ? regularOnly : variable;
  return {
    letters: new RegExp(`^\\p{Script=${script}}`, "u"),
    family: make(name, new RegExp(`^${subset}$`)),
  };
});
