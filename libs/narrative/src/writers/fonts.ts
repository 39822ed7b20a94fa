const FACES = ['400Regular', '400Regular_Italic', '700Bold', '700Bold_Italic'];

/** Arimo, which has Arial's metrics and ships with the package, so that no output depends on the machine's fonts. */
export const sansFontFiles = (): string[] =>
  FACES.map((face) => require.resolve(`@expo-google-fonts/arimo/${face}/Arimo_${face}.ttf`));
