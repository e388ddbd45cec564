import type { Method, OutputFile, Params, Result } from '@planfront/service/client';
import { defineStore } from 'pinia';
import { ref } from 'vue';
import { bridge, call, host } from '../lib/host';

export interface Toast {
  readonly id: number;
  readonly tone: 'good' | 'error' | 'warning';
  readonly text: string;
}

const GOOD_NEWS_MS = 5000;

/** Short messages. Good news fades; the rest stays until it is dismissed. */
export const useMessages = defineStore('messages', () => {
  const toasts = ref<Toast[]>([]);
  let count = 0;

  function show(tone: Toast['tone'], text: string): void {
    const id = ++count;
    toasts.value = [...toasts.value.filter((toast) => toast.text !== text).slice(-2), { id, tone, text }];
    if (tone === 'good') setTimeout(() => dismiss(id), GOOD_NEWS_MS);
  }

  function dismiss(id: number): void {
    toasts.value = toasts.value.filter((toast) => toast.id !== id);
  }

  /** A short request, whose failure is shown as a message. */
  async function ask<Name extends Method>(
    method: Name,
    params: Params<Name>,
  ): Promise<Result<Name> | undefined> {
    const outcome = await call(method, params);
    if (outcome.ok) return outcome.value;
    if (outcome.code !== 'superseded') show('error', outcome.message);
    return undefined;
  }

  async function save(file: OutputFile | undefined): Promise<boolean> {
    if (!file) return false;
    const outcome = await host.saveFile(file);
    if (!outcome.ok) show('error', outcome.message);
    else if (outcome.value !== null)
      show(
        'good',
        bridge ? `Saved ${outcome.value}.` : `${outcome.value} has gone to your browser's downloads.`,
      );
    return outcome.ok && outcome.value !== null;
  }

  return { toasts, show, dismiss, ask, save };
});
