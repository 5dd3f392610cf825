<script setup>
import { shallowRef, triggerRef } from 'vue';

const rows = shallowRef([]);
const picked = shallowRef();

function remove(row) {
  rows.value.splice(rows.value.indexOf(row), 1);
  triggerRef(rows);
}

defineExpose({
  show(list) {
    rows.value = list;
  },
  append(list) {
    rows.value = rows.value.concat(list);
  },
  markEvery(step) {
    const list = rows.value;
    for (let index = 0; index < list.length; index += step) list[index].label += ' !';
    triggerRef(rows);
  },
  swap(first, second) {
    const list = rows.value;
    [list[first], list[second]] = [list[second], list[first]];
    triggerRef(rows);
  },
  unpick() {
    picked.value = undefined;
  },
});
</script>

<template>
  <table>
    <tbody>
      <tr
        v-for="row of rows"
        :key="row.id"
        v-memo="[row.label, row.id === picked]"
        :class="{ picked: row.id === picked }"
      >
        <td class="id">{{ row.id }}</td>
        <td class="label">
          <a @click="picked = row.id">{{ row.label }}</a>
        </td>
        <td class="remove">
          <a @click="remove(row)"><span class="icon" aria-hidden="true"></span></a>
        </td>
        <td class="rest"></td>
      </tr>
    </tbody>
  </table>
</template>
