import type { Remedy } from './types';

export const EDIT_PROTOCOL: Remedy = { label: 'Open the protocol', action: { kind: 'edit-protocol' } };
export const ADD_PLANS: Remedy = { label: 'Add plans', action: { kind: 'add-plans' } };

export function showPlan(id: string): Remedy {
  return { label: `Show ${id}`, action: { kind: 'show-plan', id } };
}
