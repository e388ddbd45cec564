<script setup lang="ts">
import { ImageDown } from '@lucide/vue';
import type { ChartSpec } from '@planfront/present';
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue';
import { useHome } from '../stores/home';
import { useMessages } from '../stores/messages';
import { chartPng, drawChart, type Drawing, type DrawnChart } from './draw-chart';
import { currentPalette } from './palette';

const props = defineProps<{
  spec: ChartSpec;
  height: string;
  twin?: ChartSpec | null;
  onPick?: (id: string) => void;
}>();
const [home, messages] = [useHome(), useMessages()];
const canvas = useTemplateRef('canvas');
let chart: DrawnChart | undefined;

const drawing = (): Drawing => ({ spec: props.spec, twin: props.twin, palette: currentPalette() });
const redraw = (): void => chart?.update(drawing());

onMounted(() => {
  chart = drawChart(canvas.value!, drawing(), props.onPick);
  void document.fonts.ready.then(redraw);
});
watch([() => props.spec, () => home.theme], redraw);
onBeforeUnmount(() => {
  chart?.destroy();
  chart = undefined;
});

function save(): void {
  void messages.save({
    name: `${props.spec.title.replace(/[^\p{L}\p{N} ]+/gu, ' ')}.png`,
    base64: chartPng(props.spec),
  });
}
</script>

<template>
  <figure class="stack tight" :aria-label="spec.title">
    <div class="row">
      <h3 class="grow">{{ spec.title }}</h3>
      <button class="quiet compact muted" :aria-label="`Save “${spec.title}” as PNG`" @click="save">
        <ImageDown /> PNG
      </button>
    </div>
    <slot />
    <div class="frame" :style="{ height }">
      <canvas
        ref="canvas"
        role="img"
        :aria-label="`${spec.y.label} against ${spec.x.label}. ${spec.caption}`"
      />
    </div>
    <figcaption class="small muted">{{ spec.caption }}</figcaption>
  </figure>
</template>

<style scoped>
figure {
  min-width: 0;
}
.frame {
  position: relative;
  flex: none;
  overflow: hidden;
}
</style>
