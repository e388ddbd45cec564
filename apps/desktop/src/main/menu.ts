import { COMMANDS, type Command, type CommandName } from '@planfront/service/client';
import type { MenuItemConstructorOptions } from 'electron';
import type { DesktopValues } from './desktop-state';

interface MenuState {
  readonly recent: DesktopValues['recent'];
  readonly hasCohort: boolean;
  readonly isMac: boolean;
}

type Item = MenuItemConstructorOptions;

const SEPARATOR: Item = { type: 'separator' };

/** Electron's "Plus" needs Shift on most keyboards, and its roles know nothing of the number pad. */
const MORE_ZOOM_KEYS: Item[] = [
  { role: 'zoomIn', accelerator: 'CmdOrCtrl+=', visible: false },
  { role: 'zoomIn', accelerator: 'CmdOrCtrl+numadd', visible: false },
  { role: 'zoomOut', accelerator: 'CmdOrCtrl+numsub', visible: false },
  { role: 'resetZoom', accelerator: 'CmdOrCtrl+num0', visible: false },
];

/** Our own menus: Electron's default one has Reload and the developer tools. */
export function menuTemplate(
  { recent, hasCohort, isMac }: MenuState,
  send: (command: Command) => void,
): Item[] {
  const item = (name: CommandName): Item => {
    const { label, keys = [], needsCohort, isPlain } = COMMANDS[name];
    return {
      label,
      // Where a command has two keys, a Mac's usual one comes last. A menu would take a plain key from text that is being typed.
      accelerator: isPlain ? undefined : keys.at(isMac ? -1 : 0)?.replace('Ctrl', 'CmdOrCtrl'),
      // The page handles the key, as it does in a browser. The menu only shows it.
      registerAccelerator: false,
      enabled: hasCohort || !needsCohort,
      click: () => send({ name }),
    };
  };
  const recentItems = recent.map(({ path, name }): Item => ({
    // A lone ampersand would mark an access key.
    label: name.replaceAll('&', '&&'),
    click: () => send({ name: 'open-cohort', cohort: path }),
  }));

  const application: Item = {
    label: 'Planfront',
    submenu: [
      item('about'),
      item('settings'),
      SEPARATOR,
      { role: 'hide' },
      { role: 'hideOthers' },
      SEPARATOR,
      { role: 'quit' },
    ],
  };
  return [
    ...(isMac ? [application] : []),
    {
      label: '&File',
      submenu: [
        item('open-files'),
        item('open-folder'),
        { label: 'Recent &cohorts', enabled: recent.length > 0, submenu: recentItems },
        item('home'),
        SEPARATOR,
        item('report'),
        item('export'),
        ...(isMac ? [] : [SEPARATOR, item('settings'), SEPARATOR, { role: 'quit' } as const]),
      ],
    },
    {
      label: '&Edit',
      submenu: [
        item('undo'),
        item('redo'),
        SEPARATOR,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
        SEPARATOR,
        item('find'),
        item('check'),
        item('protocol'),
      ],
    },
    {
      label: '&Decide',
      submenu: [
        ...(['replan', 'accept', 'undecided'] as const).map(item),
        SEPARATOR,
        ...(['reason-1', 'reason-2', 'reason-3', 'note'] as const).map(item),
        SEPARATOR,
        item('next-undecided'),
      ],
    },
    {
      label: '&View',
      submenu: [
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        ...MORE_ZOOM_KEYS,
        SEPARATOR,
        { role: 'togglefullscreen' },
      ],
    },
    {
      label: '&Help',
      role: 'help',
      submenu: [item('help'), item('verify'), ...(isMac ? [] : [SEPARATOR, item('about')])],
    },
  ];
}
