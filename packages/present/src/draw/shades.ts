/** Light to dark, so that the order survives a grey print and colour blindness. */
const RAMP = ['#f3e79b', '#9fd49a', '#3fa9a5', '#2a6ba0', '#2b2d6e'];

/** The colour for a chart point's `shade`. */
export function shadeColour(shade: number): string {
  const position = shade * (RAMP.length - 1);
  const index = Math.min(Math.floor(position), RAMP.length - 2);
  return mix(RAMP[index]!, RAMP[index + 1]!, position - index);
}

/** The colour that lies `share` of the way from one to the other. */
export function mix(from: string, to: string, share: number): string {
  const channels = [1, 3, 5].map((at) => {
    const valueIn = (colour: string): number => parseInt(colour.slice(at, at + 2), 16);
    return Math.round(valueIn(from) * (1 - share) + valueIn(to) * share);
  });
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}
