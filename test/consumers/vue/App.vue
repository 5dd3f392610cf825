<script setup lang="ts">
import { reactive, ref } from 'vue';

const isOpen = ref(false);
const todos = ref([{ id: 1, title: 'First' }]);
const heard = reactive({ holds: 0, swiped: 'none', screen: 'none', status: 0 });
</script>

<template>
  <button id="toggle" @click="isOpen = !isOpen">Toggle</button>
  <button id="add" @click="todos = [...todos, { id: 2, title: 'Second' }]">Add</button>
  <sinew-press-hold duration="0.1s" @sinew-hold="heard.holds++"><button id="hold">Hold</button></sinew-press-hold>
  <sinew-swipe :directions="['right']" @sinew-swipe="heard.swiped = $event.detail.direction"
    ><p id="swipe">Swipe</p></sinew-swipe
  >
  <sinew-breakpoint
    :breakpoints="{ narrow: 0, wide: 600 }"
    @sinew-breakpoint-change="heard.screen = $event.detail.name"
  >
    <p v-if="isOpen" class="child">Child</p>
  </sinew-breakpoint>
  <sinew-text id="greeting" expr="name" :data="{ name: 'World' }" />
  <sinew-bind :data="{ todos }">
    <template
      ><ul>
        <template each="todos" data-key="id"><li>{title}</li></template>
      </ul></template
    >
    <p v-if="isOpen" class="child">Child</p>
  </sinew-bind>
  <sinew-request
    src="pets.json"
    select="pets"
    :params="{ kind: 'cat' }"
    @sinew-loaded="heard.status = $event.detail.response.status"
  >
    <p v-if="isOpen" class="child">Child</p>
    <template
      ><template each><p class="pet">{name}</p></template></template
    >
  </sinew-request>
  <output>{{ heard.holds }} {{ heard.swiped }} {{ heard.screen }} {{ heard.status }}</output>
  <!-- @vue-expect-error: not a way to swap. -->
  <sinew-request v-if="heard.holds < 0" swap="sideways" />
</template>
