import type { Protocol } from '@planfront/cohort';
import type { Home } from '@planfront/service/client';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watchEffect } from 'vue';
import { useMessages } from './messages';

/** The library, the preferences and the protocols. */
export const useHome = defineStore('home', () => {
  const messages = useMessages();
  const home = shallowRef<Home | null>(null);
  const protocolName = ref<string | null>(null);
  const protocols = computed(() => [
    ...(home.value?.builtInProtocols ?? []),
    ...(home.value?.ownProtocols ?? []),
  ]);
  /** For the next new cohort. */
  const protocol = computed(
    (): Protocol | undefined =>
      protocols.value.find(({ name }) => name === protocolName.value) ?? protocols.value[0],
  );

  const darkSystem = matchMedia('(prefers-color-scheme: dark)');
  const isSystemDark = ref(darkSystem.matches);
  darkSystem.addEventListener('change', ({ matches }) => (isSystemDark.value = matches));
  const theme = computed(() => {
    const chosen = home.value?.preferences.theme ?? 'system';
    return chosen === 'system' ? (isSystemDark.value ? 'dark' : 'light') : chosen;
  });
  watchEffect(() => (document.documentElement.dataset.theme = theme.value), { flush: 'sync' });

  /** Takes the answer of any request that returns the new state. */
  async function take(answer: Promise<Home | undefined>): Promise<boolean> {
    const latest = await answer;
    home.value = latest ?? home.value;
    return latest !== undefined;
  }

  const load = (): Promise<boolean> => take(messages.ask('home', {}));
  const prefer = (changes: Partial<Home['preferences']>): Promise<boolean> =>
    take(messages.ask('savePreferences', changes));

  return { home, protocols, protocolName, protocol, theme, take, load, prefer };
});
