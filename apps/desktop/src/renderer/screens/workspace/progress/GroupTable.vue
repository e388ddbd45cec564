<script setup lang="ts">
import type { Variable } from '@planfront/cohort';
import type { GroupComparison } from '@planfront/present';
import { grouped, headingOf } from '@planfront/present/words';
import { computed } from 'vue';

const props = defineProps<{ noun: string; comparison: GroupComparison; input: Variable }>();

/** The usual dose is in the middle, and the longest interval reaches an edge. */
const reach = computed(
  () => props.comparison.rows.reduce((most, { low, high }) => Math.max(most, -low, high), 0) || 1,
);
const place = (amount: number): string => `${50 + (50 * amount) / reach.value}%`;
</script>

<template>
  <section class="card padded stack tight" :aria-label="`By ${noun.toLowerCase()}`">
    <h3>By {{ noun.toLowerCase() }}</h3>
    <p>{{ comparison.sentence }}</p>
    <table>
      <thead>
        <tr>
          <th>{{ noun }}</th>
          <th class="number">Plans</th>
          <th class="axis" aria-hidden="true">Usual</th>
          <th class="number">{{ headingOf({ ...input, label: 'Against the usual' }) }}</th>
          <th class="number">Interval</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in comparison.rows" :key="row.name" :class="{ differs: row.differs }">
          <th scope="row">{{ row.name }}</th>
          <td class="number">{{ grouped(row.plans) }}</td>
          <td class="plot" aria-hidden="true">
            <div>
              <span class="interval" :style="{ left: place(row.low), right: place(-row.high) }" />
              <span class="dot" :style="{ left: place(row.mean) }" />
            </div>
          </td>
          <td class="number">{{ row.meanText }}</td>
          <td class="number">{{ row.intervalText }}</td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
tbody th {
  overflow-wrap: anywhere;
}
.differs > * {
  font-weight: 650;
}
.axis {
  width: 28%;
  text-align: center;
}
.plot {
  background: linear-gradient(var(--control-rule), var(--control-rule)) center / 1px 100% no-repeat;
}
.plot div {
  position: relative;
}
.plot span {
  position: absolute;
}
.interval {
  top: -1px;
  border-top: 2px solid var(--accent);
}
.dot {
  width: 10px;
  height: 10px;
  border: 2px solid var(--accent);
  border-radius: 50%;
  background: var(--surface);
  translate: -50% -50%;
}
.differs .dot {
  background: var(--accent);
}
</style>
