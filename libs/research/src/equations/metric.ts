// The research models were fitted in SI, and their constants hold only there.

export const MM_PER_INCH = 25.4;

export const metres = (inches: number): number => (inches * MM_PER_INCH) / 1000;

export const KG_PER_M3_PER_PCF = 0.45359237 / 0.3048 ** 3;

export const toFahrenheit = (celsius: number): number => 32 + 1.8 * celsius;

export const toCelsius = (fahrenheit: number): number => (fahrenheit - 32) / 1.8;
