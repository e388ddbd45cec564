/** Light to dark, so that the order survives a grey print and colour blindness. */
export const SHADE_RAMP = ['#f3e79b', '#9fd49a', '#3fa9a5', '#2a6ba0', '#2b2d6e'] as const;

/** The colour for a chart point's `shade`. */
export function shadeColour(shade: number | null): string {
  if (shade === null) return '#b9c2ca';
  const position = shade * (SHADE_RAMP.length - 1);
  const index = Math.min(Math.floor(position), SHADE_RAMP.length - 2);
  const channel = (at: number): string => {
    const [from, to] = [index, index + 1].map((stop) => parseInt(SHADE_RAMP[stop]!.slice(at, at + 2), 16));
    return Math.round(from! + (to! - from!) * (position - index))
      .toString(16)
      .padStart(2, '0');
  };
  return `#${channel(1)}${channel(3)}${channel(5)}`;
}
