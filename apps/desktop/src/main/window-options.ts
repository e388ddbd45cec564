import { join } from 'node:path';
import type { BrowserWindowConstructorOptions, Rectangle } from 'electron';

/** `workAreas` has the main screen's first. */
export function windowOptions(
  codeFolder: string,
  saved: Rectangle | undefined,
  workAreas: readonly Rectangle[],
): BrowserWindowConstructorOptions {
  const { width = 1366, height = 768 } = workAreas[0] ?? {};
  return {
    ...(saved && workAreas.some((area) => canBeGrabbed(saved, area))
      ? saved
      : { width: Math.min(1500, width), height: Math.min(940, height) }),
    minWidth: 960,
    minHeight: 600,
    show: false,
    title: 'Planfront',
    icon: join(codeFolder, 'icon.png'),
    webPreferences: {
      preload: join(codeFolder, '..', 'preload', 'index.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  };
}

/** A window that was last on a screen that is now unplugged must not open there. */
function canBeGrabbed({ x, y, width }: Rectangle, area: Rectangle): boolean {
  return (
    x + width > area.x + 100 &&
    x < area.x + area.width - 100 &&
    y >= area.y - 20 &&
    y < area.y + area.height - 100
  );
}
