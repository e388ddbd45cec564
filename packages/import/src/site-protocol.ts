import { BUILT_IN_PROTOCOLS, type Protocol } from '@planfront/cohort';
import type { ExportedPlan } from '@planfront/read-rt';
import type { Proposal } from './propose-protocol';

/** For exports of another site than the protocol's: the built-in protocol whose structures most of them have. */
export function protocolOfSite(exported: readonly ExportedPlan[], current: Protocol): Proposal | null {
  // A protocol of the user's own was meant for these plans, whatever it calls their structures.
  if (!BUILT_IN_PROTOCOLS.some(({ name }) => name === current.name)) return null;
  const squeezed = (name: string): string => name.toLowerCase().replace(/[\s_.-]/g, '');
  const haveMost = ({ structures }: Protocol, structure: string): boolean => {
    const names = [structure, ...(structures[structure] ?? [])].map(squeezed);
    const having = exported.filter(({ structureNames }) =>
      structureNames.some((name) => names.includes(squeezed(name))),
    );
    return having.length > exported.length / 2;
  };
  const structuresOf = ({ variables }: Protocol, ...roles: string[]): string[] => [
    ...new Set(variables.flatMap(({ role, structure }) => (roles.includes(role) && structure) || [])),
  ];
  if (structuresOf(current, 'input').some((organ) => haveMost(current, organ))) return null;
  const protocol = BUILT_IN_PROTOCOLS.find((other) =>
    structuresOf(other, 'input', 'output').every((structure) => haveMost(other, structure)),
  );
  if (!protocol) return null;
  const structures = structuresOf(protocol, 'input', 'output');
  return { protocol, text: { code: 'proposal/site', structures, name: protocol.name } };
}
