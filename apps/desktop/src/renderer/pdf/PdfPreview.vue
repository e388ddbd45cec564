<script setup lang="ts">
import type { PDFDocumentProxy } from 'pdfjs-dist';
import { onBeforeUnmount, onMounted, useTemplateRef } from 'vue';
import { drawPage } from './open-pdf';

// Keyed by its document, which therefore never changes.
const props = defineProps<{ pdf: PDFDocumentProxy; aspect: number }>();
const frame = useTemplateRef('frame');
const near = new Set<Element>();
let observer: IntersectionObserver;

/** Only the pages near the view hold a picture. */
function onScroll(entries: IntersectionObserverEntry[]): void {
  for (const { target, isIntersecting } of entries) {
    near[isIntersecting ? 'add' : 'delete'](target);
    if (!isIntersecting) target.replaceChildren();
    else {
      drawPage(props.pdf, Number((target as HTMLElement).dataset.page), 144 * devicePixelRatio).then(
        (canvas) => near.has(target) && target.replaceChildren(canvas),
        () => near.has(target) && target.replaceChildren('This page could not be shown.'),
      );
    }
  }
}

onMounted(() => {
  observer = new IntersectionObserver(onScroll, { root: frame.value, rootMargin: '100% 0px' });
  for (const page of frame.value!.children) observer.observe(page);
});
onBeforeUnmount(() => observer.disconnect());
</script>

<template>
  <div ref="frame" class="frame scroll" tabindex="0" role="group" aria-label="Preview">
    <div
      v-for="page in pdf.numPages"
      :key="page"
      class="page"
      :data-page="page"
      role="img"
      :aria-label="`Page ${page} of ${pdf.numPages}`"
      :style="{ aspectRatio: aspect }"
    />
  </div>
</template>

<style scoped>
.frame {
  position: absolute;
  inset: 0;
  padding: var(--space-4);
}
.page {
  max-width: 794px;
  margin: 0 auto var(--space-4);
  overflow: hidden;
  background: white;
  color: black;
  box-shadow: 0 1px 6px rgb(0 0 0 / 25%);
}
.page :deep(canvas) {
  display: block;
  width: 100%;
}
</style>
