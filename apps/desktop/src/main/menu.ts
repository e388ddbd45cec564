import type { Command } from '@planfront/service/client';
import type { MenuItemConstructorOptions } from 'electron';
import type { DesktopValues } from './desktop-state';

export interface MenuState {
  readonly recent: DesktopValues['recent'];
  readonly hasCohort: boolean;
  readonly isMac: boolean;
}

type Item = MenuItemConstructorOptions;

/** Our own menus: Electron's default one has Reload and the developer tools. */
export function menuTemplate(
  { recent, hasCohort, isMac }: MenuState,
  send: (command: Command) => void,
): Item[] {
  const item = (
    label: string,
    name: Exclude<Command['name'], 'open-cohort'>,
    accelerator?: string,
    enabled = true,
  ): Item => ({
    label,
    accelerator,
    enabled,
    click: () => send({ name }),
  });
  const separator: Item = { type: 'separator' };
  const about = item('&About Planfront', 'about');
  const settings = item('Se&ttings…', 'settings', 'CmdOrCtrl+,');
  // A lone ampersand would mark an access key.
  const recentItems = recent.map(({ path, name }): Item => ({
    label: name.replaceAll('&', '&&'),
    click: () => send({ name: 'open-cohort', cohort: path }),
  }));

  const application: Item = {
    label: 'Planfront',
    submenu: [
      about,
      settings,
      separator,
      { role: 'hide' },
      { role: 'hideOthers' },
      separator,
      { role: 'quit' },
    ],
  };
  return [
    ...(isMac ? [application] : []),
    {
      label: '&File',
      submenu: [
        item('&Open…', 'open-files', 'CmdOrCtrl+O'),
        item('Open a &folder…', 'open-folder', 'CmdOrCtrl+Shift+O'),
        { label: 'Recent &cohorts', enabled: recent.length > 0, submenu: recentItems },
        item('A&ll cohorts', 'home', 'CmdOrCtrl+Shift+H'),
        separator,
        item('&Report…', 'report', 'CmdOrCtrl+P', hasCohort),
        item('&Export…', 'export', 'CmdOrCtrl+E', hasCohort),
        ...(isMac ? [] : [separator, settings, separator, { role: 'quit' } as const]),
      ],
    },
    {
      label: '&Edit',
      submenu: [
        item('&Undo', 'undo', 'CmdOrCtrl+Z'),
        item('&Redo', 'redo', isMac ? 'Cmd+Shift+Z' : 'Ctrl+Y'),
        separator,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
        separator,
        item('&Find a plan', 'find', 'CmdOrCtrl+F', hasCohort),
        item('C&heck a plan', 'check', 'CmdOrCtrl+K', hasCohort),
        item('Pr&otocol…', 'protocol', undefined, hasCohort),
      ],
    },
    {
      label: '&View',
      submenu: [
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        separator,
        { role: 'togglefullscreen' },
      ],
    },
    {
      label: '&Help',
      role: 'help',
      submenu: [
        item('Planfront &help', 'help', 'F1'),
        item('&Verify installation…', 'verify'),
        ...(isMac ? [] : [separator, about]),
      ],
    },
  ];
}
