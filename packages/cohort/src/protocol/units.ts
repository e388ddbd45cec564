/** How many Gy one of the unit is; null if it is no unit of dose. */
export function grayPer(unit: string | undefined): number | null {
  const name = unit?.toLowerCase();
  return name === 'gy' ? 1 : name === 'cgy' ? 0.01 : null;
}
