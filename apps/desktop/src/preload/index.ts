import {
  CHANNELS,
  COMMAND_CHANNEL,
  type Bridge,
  type Command,
  type DesktopCalls,
} from '@planfront/service/client';
import { contextBridge, ipcRenderer } from 'electron';

const calls = Object.fromEntries(
  Object.entries(CHANNELS).map(([name, channel]) => [
    name,
    (argument: unknown) => ipcRenderer.invoke(channel, argument),
  ]),
) as Record<keyof DesktopCalls, (argument?: unknown) => Promise<never>>;

const bridge: Bridge = {
  ...calls,
  // The event stays here: it would hand the page `ipcRenderer` itself.
  onCommand: (listener) =>
    void ipcRenderer.on(COMMAND_CHANNEL, (_event, command: Command) => listener(command)),
};

contextBridge.exposeInMainWorld('planfront', bridge);
