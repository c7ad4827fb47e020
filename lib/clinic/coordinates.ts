export interface Coordinates {
  latitude: number;
  longitude: number;
}

const NUMBER = String.raw`(-?\d{1,3}(?:\.\d+)?)`;

/** A link's pin comes before the middle of its view. */
const FORMS = [
  `!3d${NUMBER}!4d${NUMBER}`,
  `mlat=${NUMBER}&mlon=${NUMBER}`,
  `(?:geo:|[?&](?:ll|q|query|coordinate)=|@)${NUMBER}(?:,|%2C)${NUMBER}`,
  `#map=\\d+/${NUMBER}/${NUMBER}`,
  `^\\(?${NUMBER}(?:\\s*;\\s*|,\\s+|\\s+|,(?=.*\\.))${NUMBER}\\)?$`,
].map((form) => new RegExp(form));

/** Reads "51.5079, -0.0877", or a link that was copied from a map. */
export function readCoordinates(text: string): Coordinates | null {
  const plain = text.trim().replaceAll("−", "-");
  // With decimal commas, as "-23,55; -46,63".
  const hasCommas = /^-?\d+,\d+[,;]?\s+-?\d+,\d+$/.test(plain);
  const pointed = hasCommas ? plain.replace(/(\d),(\d)/g, "$1.$2") : plain;
  const match = FORMS.map((form) => form.exec(pointed)).find(Boolean);
  const [latitude, longitude] = [Number(match?.[1]), Number(match?.[2])];
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 ? { latitude, longitude } : null;
}
