type Rgb = number[];

const DEFAULT_COLOR = '#3b5bdb';
const BLACK = [0, 0, 0];
const WHITE = [255, 255, 255];
/** For each colour scheme, the background in hosted.css on which text is hardest to read. */
const LIGHT_BACKGROUND = rgbOf('#eceef3');
const DARK_BACKGROUND = rgbOf('#262a38');
/** The contrast ratio that WCAG requires of text at level AA. */
const MIN_CONTRAST = 4.5;

/** Buttons have the app's colour as it is. Links have the nearest shade that can be read. */
export function themeFor(color: string | null): string {
  const brand = rgbOf(color ?? DEFAULT_COLOR);
  const onBrand = contrast(brand, WHITE) >= MIN_CONTRAST ? WHITE : BLACK;
  return `:root {
  --brand: ${hexOf(brand)};
  --on-brand: ${hexOf(onBrand)};
  --accent: ${hexOf(readableOn(LIGHT_BACKGROUND, brand, BLACK))};
}
@media (prefers-color-scheme: dark) {
  :root {
    --accent: ${hexOf(readableOn(DARK_BACKGROUND, brand, WHITE))};
  }
}
`;
}

function readableOn(background: Rgb, color: Rgb, towards: Rgb): Rgb {
  for (let percent = 0; percent < 100; percent += 2) {
    const shade = color.map((value, index) =>
      Math.round(value + (((towards[index] ?? 0) - value) * percent) / 100),
    );
    if (contrast(shade, background) >= MIN_CONTRAST) return shade;
  }
  return towards;
}

function contrast(one: Rgb, other: Rgb): number {
  const both = [one, other].map((color) => luminance(color) + 0.05);
  return Math.max(...both) / Math.min(...both);
}

function luminance(color: Rgb): number {
  const [red = 0, green = 0, blue = 0] = color
    .map((value) => value / 255)
    .map((part) =>
      part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4,
    );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function rgbOf(hex: string): Rgb {
  return [...Buffer.from(hex.slice(1), 'hex')];
}

function hexOf(color: Rgb): string {
  return `#${Buffer.from(color).toString('hex')}`;
}
