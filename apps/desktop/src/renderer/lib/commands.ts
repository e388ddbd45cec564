import type { Command } from '@planfront/service/client';
import { nextTick } from 'vue';
import { useCohort } from '../stores/cohort';
import { useImporting } from '../stores/importing';
import { useMessages } from '../stores/messages';
import { useShell } from '../stores/shell';
import { pickFiles } from './files';

type Name = Exclude<Command['name'], 'open-cohort'>;

/** With Ctrl. The desktop has these in its menus instead. */
const SHORTCUTS: Readonly<Record<string, Name>> = {
  o: 'open-files',
  p: 'report',
  e: 'export',
  k: 'check',
  f: 'find',
  z: 'undo',
  y: 'redo',
};

export function isTyping(): boolean {
  return document.activeElement?.matches('textarea, input:not([type]), input[type=search]') ?? false;
}

export async function runCommand(command: Command): Promise<void> {
  const [cohort, importing, shell] = [useCohort(), useImporting(), useShell()];
  const isReviewing = cohort.overview !== null && importing.request === null;
  const { name } = command;
  switch (name) {
    case 'home':
    case 'open-cohort':
      importing.close();
      return cohort.open('cohort' in command ? command.cohort : null);
    case 'open-files':
    case 'open-folder':
      return importing.start(await pickFiles({ folder: name === 'open-folder' }));
    case 'undo':
    case 'redo':
      if (isTyping()) document.execCommand(name);
      else if (isReviewing && !shell.dialog) await cohort.act(name);
      return;
    case 'find':
    case 'check':
      if (!isReviewing || shell.dialog) return;
      shell.tab = name === 'find' ? 'priorities' : 'check';
      await nextTick();
      return document.querySelector<HTMLElement>('main input[type=search], main form input')?.focus();
    case 'recovered':
      return useMessages().show(
        'warning',
        'The window stopped and has been reopened. Your saved work is intact.',
      );
    case 'report':
    case 'export':
    case 'protocol':
      if (isReviewing && !shell.dialog) shell.dialog = { name };
      return;
    default:
      shell.dialog = { name };
  }
}

/** The browser's own meaning of a key stays wherever ours does not apply. */
export function onShortcut(event: KeyboardEvent): void {
  const withControl = (event.ctrlKey || event.metaKey) && !event.altKey;
  const found = event.key === 'F1' ? 'help' : withControl ? SHORTCUTS[event.key.toLowerCase()] : undefined;
  const name = found === 'undo' && event.shiftKey ? 'redo' : found;
  if (!name || useShell().dialog || ((name === 'undo' || name === 'redo') && isTyping())) return;
  if (name !== 'help' && name !== 'open-files' && (!useCohort().overview || useImporting().request)) return;
  event.preventDefault();
  void runCommand({ name });
}
