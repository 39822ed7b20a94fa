import { furnaceTable } from '@charline/knowledge';
import { interpolate } from './interpolation';
import { toCelsius } from './metric';

const AMBIENT = 20;

/** Furnace temperature in °C, between the tabulated points. ASTM E119 Table X1.1. */
export function astmE119Temperature(minutes: number): number {
  const { points } = furnaceTable();
  const [times, temperatures] = [
    points.map((point) => point.minutes),
    points.map((point) => point.fahrenheit),
  ];
  return toCelsius(interpolate(times, temperatures, minutes));
}

/** Furnace temperature in °C. ISO 834-1. */
export const iso834Temperature = (minutes: number): number => AMBIENT + 345 * Math.log10(8 * minutes + 1);

/** °C at `behind` mm from a char front at 300 °C. CLT Handbook Chapter 8, Eq. 21. */
export const quadraticProfile = (behind: number, heatedDepth: number): number =>
  AMBIENT + (300 - AMBIENT) * Math.max(0, 1 - behind / heatedDepth) ** 2;

/** °C at `behind` mm from a char front at 200 °C that advances 0.7 mm/min. Frangi and Fontana 2003. */
export function frangiFontanaProfile(behind: number, minutes: number): number {
  const front = 0.7 * minutes;
  return AMBIENT + 180 * (front / (front + behind)) ** (0.025 * minutes + 1.75);
}
