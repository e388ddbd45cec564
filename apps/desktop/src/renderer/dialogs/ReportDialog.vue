<script setup lang="ts">
import { Download, KeyRound, Printer } from '@lucide/vue';
import type { Plan } from '@planfront/cohort';
import { count } from '@planfront/present/words';
import type { PDFDocumentProxy } from 'pdfjs-dist';
import { computed, reactive, ref, shallowRef, watch } from 'vue';
import BusyNote from '../components/BusyNote.vue';
import ModalDialog from '../components/ModalDialog.vue';
import NoteBox from '../components/NoteBox.vue';
import { useAnswer } from '../lib/task';
import { MAX_PRINTED_PAGES, openPdf, printPdf } from '../pdf/open-pdf';
import PdfPreview from '../pdf/PdfPreview.vue';
import { useCohort } from '../stores/cohort';
import { useHome } from '../stores/home';
import { useList } from '../stores/list';
import { useMessages } from '../stores/messages';
import LetterheadFields from './LetterheadFields.vue';

/** Above this many plans, the table of them all is left out until it is asked for. */
const MANY_PLANS = 2000;
const PARTS = {
  charts: 'Charts',
  replans: 'Replans, before and after',
  allPlans: 'Table of all plans',
  method: 'Method and its limits',
  planSheets: 'A sheet for each shortlisted plan',
};

const props = defineProps<{ plan?: string | Plan; isAims?: boolean }>();
const [cohort, home, messages] = [useCohort(), useHome(), useMessages()];
const contents = reactive({
  charts: true,
  replans: true,
  allPlans: cohort.overview!.plans <= MANY_PLANS,
  method: true,
  planSheets: false,
  byGain: useList().options.sort === 'gain',
});
const pseudonyms = ref(false);
const isPrinting = ref(false);

const { answer, task } = useAnswer('document', () => {
  const kind = props.plan === undefined ? 'report' : props.isAims ? 'aims' : 'sheet';
  // The preferences are read so that a new letterhead makes a new preview.
  return home.home?.preferences && cohort.current
    ? { ...cohort.current, kind, plan: props.plan, contents: { ...contents }, pseudonyms: pseudonyms.value }
    : null;
});
/** Never the document of earlier choices. */
const ready = computed(() => (task.isBusy ? null : answer.value));

const preview = shallowRef<{ pdf: PDFDocumentProxy; aspect: number; key: number } | null>(null);
let previews = 0;
watch(answer, async (made, _, onCleanup) => {
  preview.value = null;
  if (!made) return;
  const [loading, key] = [openPdf(made.file.base64), ++previews];
  let isOutdated = false;
  onCleanup(() => {
    isOutdated = true;
    void loading.destroy();
  });
  try {
    const pdf = await loading.promise;
    const { width, height } = (await pdf.getPage(1)).getViewport({ scale: 1 });
    if (!isOutdated) preview.value = { pdf, aspect: width / height, key };
  } catch {
    if (!isOutdated)
      messages.show('error', 'This browser cannot show the preview. You can still save the PDF.');
  }
});

async function print(): Promise<void> {
  const { pdf } = preview.value!;
  if (pdf.numPages > MAX_PRINTED_PAGES)
    return messages.show(
      'warning',
      `Save a report of over ${MAX_PRINTED_PAGES} pages, and print it from a PDF viewer.`,
    );
  isPrinting.value = true;
  await printPdf(pdf).catch(() =>
    messages.show('error', 'The pages could not be prepared. Save the PDF, and print it from a viewer.'),
  );
  isPrinting.value = false;
}
</script>

<template>
  <ModalDialog
    :title="plan === undefined ? 'Report for the clinician' : isAims ? 'Planning aims' : 'Plan sheet'"
    size="full"
    @submit="messages.save(ready?.file)"
  >
    <div class="options stack scroll">
      <fieldset v-if="plan === undefined" class="stack tight">
        <legend>Shortlist</legend>
        <label class="row"><input v-model="contents.byGain" type="checkbox" /> Most to gain first</label>
      </fieldset>
      <fieldset v-if="plan === undefined" class="stack tight">
        <legend>After the first page</legend>
        <label v-for="(label, part) in PARTS" :key="part" class="row"
          ><input v-model="contents[part]" type="checkbox" /> {{ label }}</label
        >
      </fieldset>
      <fieldset class="stack tight">
        <legend>Privacy</legend>
        <label class="row"><input v-model="pseudonyms" type="checkbox" /> Replace IDs with pseudonyms</label>
        <p v-if="pseudonyms" class="small muted">
          Save the key as well, and keep it apart from the report. Dates, planners and any name typed into a
          note stay as they are.
        </p>
      </fieldset>
      <LetterheadFields />
      <NoteBox v-if="ready?.missingCharacters.length" tone="warning"
        >The report's font lacks {{ ready.missingCharacters.join(' ') }}. Each is printed as a visible
        stand-in.</NoteBox
      >
    </div>
    <div class="preview" :aria-busy="task.isBusy">
      <PdfPreview v-if="preview" :key="preview.key" :pdf="preview.pdf" :aspect="preview.aspect" />
      <NoteBox
        v-else-if="task.failure"
        :tone="task.failure.code === 'cancelled' ? 'info' : 'error'"
        class="failure"
      >
        {{
          task.failure.code === 'cancelled'
            ? 'Cancelled. Change a choice to make the report again.'
            : task.failure.message
        }}
      </NoteBox>
      <BusyNote :task="task" label="Making the PDF" can-cancel />
    </div>
    <template #actions>
      <span class="grow muted" role="status">{{
        preview && ready ? count(preview.pdf.numPages, 'page') : ''
      }}</span>
      <button
        v-if="pseudonyms"
        type="button"
        :disabled="!ready?.key"
        @click="messages.save(ready?.key ?? undefined)"
      >
        <KeyRound /> Save the key
      </button>
      <button type="button" :disabled="!ready || !preview || isPrinting" @click="print">
        <Printer /> {{ isPrinting ? 'Preparing…' : 'Print' }}
      </button>
      <button class="primary" :disabled="!ready"><Download /> Save PDF</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.options {
  flex: none;
  gap: var(--space-5);
  width: 304px;
  padding: var(--space-4) var(--space-5);
}
.preview {
  position: relative;
  flex: 1;
  background: var(--rule);
}
.failure {
  margin: var(--space-4);
}
</style>
